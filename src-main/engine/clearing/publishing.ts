import type { CommandOf } from '#shared/commands/index.ts'
import { namePart, type ResultsPart } from '#shared/records/results.ts'
import type { Day } from '#shared/records/venue.ts'
import { tellPublication } from '#shared/story/results.ts'
import { refuse } from '../refuse.ts'
import type { Handlers, Reducers, Turn } from '../turn.ts'
import { anyPastDay } from './any-day.ts'
import { isPublicationDelayed, publicationWindow } from './publications.ts'
import { figuresOf, latestRelease, uncorrected } from './releases.ts'

type Publishing = CommandOf<'results.publish'>

/** Without a market, session results are those of each market that has something to publish. */
function partsAsked({ state }: Turn, day: Day, { publication, market, correction }: Publishing): ResultsPart[] {
  if (market && publication !== 'session') refuse('results-market', {})
  const named = publication !== 'session' ? [publication] : market ? [market] : day.sessions
  const values = { date: { date: day.date }, publication: tellPublication({ publication, market }) }
  const [first] = named
  if (!first || !publicationWindow(state, day, first)) refuse('results-none', values)
  const published = latestRelease(state, day, first)
  const parts = named.filter((part) => (correction ? uncorrected(state, day, part).length > 0 : !day.releases[part]))
  if (parts.length > 0) return parts
  if (!published) refuse('results-unpublished', values)
  if (correction) refuse('results-unchanged', values)
  return refuse('done-already', { when: { dateTime: published.stamp.at } })
}

function requirePublishable({ state, now }: Turn, day: Day, parts: ResultsPart[]): void {
  const windows = parts.flatMap((part) => publicationWindow(state, day, part) ?? [])
  if (windows.some(({ ready }) => !ready)) refuse('results-not-ready', { date: { date: day.date } })
  for (const { market, from } of windows) {
    if (market && isPublicationDelayed(state, market, now)) refuse('publication-delayed', { market })
    if (now < from) refuse('results-embargoed', { from: { dateTime: from } })
  }
}

/** PUB-2 */
export const publishingHandlers: Handlers<'results.publish' | 'results.post'> = {
  'results.publish'(turn, command) {
    const { state } = turn
    const day = anyPastDay(state, command.date)
    const parts = partsAsked(turn, day, command)
    requirePublishable(turn, day, parts)
    for (const part of parts) {
      turn.emit({
        type: 'results.published',
        at: turn.now,
        date: day.date,
        ...namePart(part),
        figures: figuresOf(state, day.date, part),
        ...(command.correction && { changes: uncorrected(state, day, part) }),
        ...(command.awaitsPage && part !== 'otc-parties' && { awaitsPage: true }),
        stamp: turn.stamp(command),
      })
    }
  },

  'results.post'(turn, command) {
    const release = turn.state.records.releases.live.get(String(command.release))
    if (!release?.awaitsPage) refuse('results-not-awaited')
    const { number, date, part } = release
    turn.emit({ type: 'results.posted', at: turn.now, release: number, date, ...namePart(part) })
  },
}

export const publishingReducers: Reducers<'results.published' | 'results.posted'> = {
  'results.published'({ records }, { date, publication, market, figures, changes, awaitsPage, stamp }) {
    const day = records.days.edit(date)
    // In a file of format 1, one event published every market's session.
    for (const part of publication !== 'session' ? [publication] : market ? [market] : day.sessions) {
      const { number } = records.releases.add({
        number: records.releases.count + 1,
        date,
        part,
        stamp,
        figures: figures ?? null,
        changes: changes ?? [],
        awaitsPage: awaitsPage ?? false,
        postedAt: null,
      })
      day.releases[part] = [...(day.releases[part] ?? []), number]
    }
    if (publication !== 'session' || day.sessions.every((each) => day.releases[each]))
      day.published[publication] ??= stamp
  },

  'results.posted'({ records }, { at, release }) {
    Object.assign(records.releases.edit(release), { awaitsPage: false, postedAt: at })
  },
}
