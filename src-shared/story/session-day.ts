import type { DayRestriction, SessionChange, SessionDay, SessionAlteration } from '../records/supervision.ts'
import { m, type Sentence } from '../text/message.ts'
import { sentence, type Value } from '../text/translate.ts'
import { dateOf, type Instant, type IsoDate } from '../time.ts'
import type { DayKind } from '../vocabulary.ts'
import { tellRestriction } from './halts.ts'
import { joined } from './phrases.ts'

const CHANGES = {
  cancelled: m('session cancelled', 'sesja odwołana'),
  ended: m('session ended early, at {at}', 'sesja zakończona przed czasem, o {at}'),
  moved: m('session moved to {start}–{end}', 'zmienione godziny sesji: {start}–{end}'),
}

const TEXT = {
  only: m('{change} ({instruments})', '{change} ({instruments})'),
  restricted: m('trading restricted', 'obrót ograniczony'),
  holds: m(
    'trading in {instruments} restricted since {since}: {terms}',
    'obrót {instruments} ograniczony od {since}: {terms}',
  ),
  held: m(
    'trading in {instruments} restricted from {since} to {until}: {terms}',
    'obrót {instruments} ograniczony od {since} do {until}: {terms}',
  ),
}

type Changed = Pick<SessionDay, 'kind' | 'changes'>

/** A session day on which no instrument's session stands. */
export const isCancelledDay = ({ kind, changes }: Changed): boolean =>
  kind === 'session' && changes.some((change) => change.kind === 'cancelled' && change.leavesNone)

/** `session cancelled`, without saying whose. */
export function tellChangeKind(change: SessionAlteration & { stamp: { at: Instant } }): Sentence {
  const hours = change.kind === 'moved' && { start: { time: change.hours.start }, end: { time: change.hours.end } }
  return sentence(CHANGES[change.kind], { at: { time: change.stamp.at }, ...hours })
}

/** Names the instruments unless it is the whole market's. */
export const tellSessionChange = (change: SessionChange): Sentence =>
  change.isWholeMarket
    ? tellChangeKind(change)
    : sentence(TEXT.only, { change: tellChangeKind(change), instruments: change.instruments.join(', ') })

export function tellDayRestriction(restriction: DayRestriction, date: IsoDate): Sentence {
  const { market, instruments, imposed, endedAt } = restriction
  const moment = (at: Instant): Value => (dateOf(at) === date ? { time: at } : { dateTime: at })
  return sentence(endedAt === null ? TEXT.holds : TEXT.held, {
    instruments: instruments.join(', '),
    since: moment(imposed.at),
    until: endedAt === null ? '' : moment(endedAt),
    terms: tellRestriction(restriction, market === 'RIF' ? ['contract'] : []),
  })
}

/** The kind of day, unless the whole session is cancelled. */
export const tellKind = (kind: DayKind, isCancelled: boolean): Sentence =>
  isCancelled ? sentence(CHANGES.cancelled) : joined([{ term: `day.${kind}` }])

export const tellDayKind = (day: Changed): Sentence => tellKind(day.kind, isCancelledDay(day))

/** In one line: `session day; session ended early, at 12:10 (PMOZE_A); trading restricted`. */
export const tellSessionDay = (day: Changed & Partial<Pick<SessionDay, 'restrictions'>>): Sentence =>
  joined(
    [
      tellDayKind(day),
      ...(isCancelledDay(day) ? [] : day.changes.map(tellSessionChange)),
      Boolean(day.restrictions?.length) && sentence(TEXT.restricted),
    ],
    '; ',
  )
