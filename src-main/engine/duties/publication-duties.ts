import type { EventType } from '#shared/events/index.ts'
import type { Duty, Owed } from '#shared/records/duties.ts'
import {
  namePart,
  publicationSubject,
  readPublicationSubject,
  RESULTS_PARTS,
  type Release,
  type ResultsPart,
} from '#shared/records/results.ts'
import type { Day } from '#shared/records/venue.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import type { IsoDate } from '#shared/time.ts'
import { afterDelay, CATCHING_UP, publicationWindow } from '../clearing/publications.ts'
import { awaitingPage, uncorrected } from '../clearing/releases.ts'
import type { State } from '../state/state.ts'
import { nearestDay } from '../venue/calendar.ts'
import type { Step } from './endings.ts'
import { by, owed } from './owed.ts'

const subjectOf = ({ part, date }: Pick<Release, 'part' | 'date'>): string => publicationSubject(namePart(part), date)

const rulebookOf = (part: ResultsPart): Owed['rulebook'] => {
  const { market } = namePart(part)
  return market ? MARKET_RULES[market].soleRulebook : null
}

function valuesOf(part: ResultsPart, date: IsoDate, awaitsPage: boolean): Owed['values'] {
  const { publication, market } = namePart(part)
  return {
    publication: { term: `publication.${publication}` },
    ...(market && { market }),
    date: { date },
    ...(awaitsPage && { awaits: 'page' }),
  }
}

/** PUB-2 */
export function* publicationsOf(state: State, day: Day): Generator<Owed> {
  const { date } = day
  for (const part of RESULTS_PARTS) {
    const first = day.releases[part]?.[0]
    if (first !== undefined && !state.records.releases.live.get(String(first))?.awaitsPage) continue
    const window = publicationWindow(state, day, part)
    if (!window?.ready || state.now < window.from) continue
    const { resolutions } = window
    const values = { ...valuesOf(part, date, first !== undefined), ...(resolutions && { resolutions }) }
    yield owed('publish-results', subjectOf({ part, date }), 'PUB-2', by(window.dueAt), values, rulebookOf(part))
  }
}

/** A file of format 1 may hold one open duty for both markets' sessions. It goes on as the first market's. */
export const heirOf = ({ kind, subject }: Duty, wanted: IteratorObject<Owed>): Owed | undefined =>
  kind === 'publish-results' ? wanted.find((owed) => owed.kind === kind && owed.subject.startsWith(subject)) : undefined

/** A late report takes trades out of the settlement price, and one day's price may be the next one's too. */
const MOVING_RIF_FIGURES: EventType[] = [
  'trade.cancelled',
  'case.opened',
  'case.corrected',
  'case.voided',
  'settlement.set',
  'settlement.fixed',
  'instrument.listed',
]

/** The publications that this step may have made untrue. Comparing them all after every step would cost too much. */
function* touchedBy(state: State, step: Step): Generator<string> {
  if (MOVING_RIF_FIGURES.some((type) => step.has(type)))
    for (const { date } of state.records.days.live.values()) yield subjectOf({ part: 'RIF', date })
  for (const event of step.events) {
    if (event.type === 'index.corrected') {
      const dates = [event.date, nearestDay(state, 'RIF', event.date, (kind) => kind === 'session')]
      for (const date of dates) yield subjectOf({ part: 'RIF', date })
    } else if (event.type === 'trade' && 'deal' in event) {
      for (const part of ['otc-parties', 'otc-public'] as const) yield subjectOf({ part, date: event.date })
    }
  }
}

/** PUB-2: published figures that are no longer true owe a correction, until the public page has it too. */
export function* correctionDuties(state: State, step: Step, open: readonly Duty[]): Generator<Owed> {
  const since = new Map(
    open.flatMap((duty) => (duty.kind === 'correct-results' ? [[duty.subject, duty.openedAt]] : [])),
  )
  const unposted = awaitingPage(state).flatMap((release) => (release.changes.length > 0 ? subjectOf(release) : []))
  for (const subject of new Set([...since.keys(), ...unposted, ...touchedBy(state, step)])) {
    const published = readPublicationSubject(subject)
    const day = published && state.records.days.find(published.date)
    if (!day) continue
    const { part, date } = published
    const isUntrue = uncorrected(state, day, part).length > 0
    if (!isUntrue && !unposted.includes(subject)) continue
    const market = publicationWindow(state, day, part)?.market ?? null
    const dueAt = afterDelay(state, market, (since.get(subject) ?? state.now) + CATCHING_UP)
    yield owed('correct-results', subject, 'PUB-2', by(dueAt), valuesOf(part, date, !isUntrue), rulebookOf(part))
  }
}
