import type { Stamp } from '#shared/records/stamp.ts'
import type { Day } from '#shared/records/venue.ts'
import type { IsoDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { refuse } from '../refuse.ts'
import { currentDay, knownDay, knownInstrument, knownMember } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { handOver, owesHandOver, requireReadyForHandOver } from './hand-over.ts'
import { isPublicationDelayed, publicationWindow } from './publications.ts'
import { removeUncoveredBuys, removeUncoveredSells } from './uncovered.ts'

function requireNotDone(stamp: Stamp | null | undefined): void {
  if (stamp) refuse('done-already', { when: { dateTime: stamp.at } })
}

/** Results are published, and days closed, after the day too, in a rehearsal as in a live venue. */
function anyPastDay(state: State, date: IsoDate = state.today): Day {
  return state.records.days.find(date) ?? refuse('day-unknown', { date: { date } })
}

export const clearingHandlers: Handlers<
  | 'clearing.limit'
  | 'clearing.holding'
  | 'clearing.confirm'
  | 'clearing.handover'
  | 'results.publish'
  | 'day.open'
  | 'day.close'
> = {
  'clearing.limit'(turn, command) {
    const member = knownMember(turn.state, command.member)
    turn.emit({ type: 'limit.set', at: turn.now, member: command.member, amount: command.amount })
    removeUncoveredBuys(turn, member)
  },

  'clearing.holding'(turn, command) {
    const { instrument, quantity } = command
    const member = knownMember(turn.state, command.member)
    knownInstrument(turn.state, instrument, 'RPM')
    turn.emit({ type: 'holding.set', at: turn.now, member: command.member, instrument, quantity })
    removeUncoveredSells(turn, member, instrument)
  },

  'clearing.confirm'(turn) {
    turn.emit({ type: 'figures.confirmed', at: turn.now })
  },

  'clearing.handover'(turn, command) {
    const day = knownDay(turn.state, command.date)
    requireReadyForHandOver(turn.state, command.market, day)
    handOver(turn, command.market, day.date, turn.stamp(command), false)
  },

  'results.publish'(turn, command) {
    const { publication } = command
    const day = anyPastDay(turn.state, command.date)
    const date = { date: day.date }
    const window =
      publicationWindow(turn.state, day, publication) ??
      refuse('results-none', { date, publication: { term: `publication.${publication}` } })
    requireNotDone(day.published[publication])
    if (!window.ready) refuse('results-not-ready', { date })
    for (const market of window.markets)
      if (isPublicationDelayed(turn.state, market, turn.now)) refuse('publication-delayed', { market })
    if (turn.now < window.from) refuse('results-embargoed', { from: { dateTime: window.from } })
    turn.emit({ type: 'results.published', at: turn.now, date: day.date, publication, stamp: turn.stamp(command) })
  },

  'day.open'(turn, command) {
    const { date, opened } = currentDay(turn.state)
    requireNotDone(opened)
    turn.emit({ type: 'day.opened', at: turn.now, date, stamp: turn.stamp(command) })
  },

  'day.close'(turn, command) {
    const day = anyPastDay(turn.state, command.date)
    requireNotDone(day.closed)
    for (const market of MARKETS) if (owesHandOver(turn.state, market, day)) refuse('day-not-handed-over', { market })
    turn.emit({ type: 'day.closed', at: turn.now, date: day.date, stamp: turn.stamp(command) })
  },
}
