import type { Stamp } from '#shared/records/stamp.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { refuse } from '../refuse.ts'
import { currentDay, knownDay, knownInstrument, knownMember } from '../state/lookup.ts'
import type { Handlers } from '../turn.ts'
import { anyPastDay } from './any-day.ts'
import { handOver, owesHandOver, requireReadyForHandOver } from './hand-over.ts'
import { publishingHandlers } from './publishing.ts'
import { removeUncoveredBuys, removeUncoveredSells } from './uncovered.ts'

function requireNotDone(stamp: Stamp | null | undefined): void {
  if (stamp) refuse('done-already', { when: { dateTime: stamp.at } })
}

export const clearingHandlers: Handlers<
  | 'clearing.limit'
  | 'clearing.holding'
  | 'clearing.confirm'
  | 'clearing.handover'
  | keyof typeof publishingHandlers
  | 'day.open'
  | 'day.close'
> = {
  'clearing.limit'(turn, command) {
    const { amount, single } = command
    const member = knownMember(turn.state, command.member)
    turn.emit({ type: 'limit.set', at: turn.now, member: command.member, amount, ...(single && { single }) })
    removeUncoveredBuys(turn, member)
  },

  'clearing.holding'(turn, command) {
    const { instrument, quantity, single } = command
    const member = knownMember(turn.state, command.member)
    knownInstrument(turn.state, instrument, 'RPM')
    turn.emit({
      type: 'holding.set',
      at: turn.now,
      member: command.member,
      instrument,
      quantity,
      ...(single && { single }),
    })
    removeUncoveredSells(turn, member, instrument)
  },

  'clearing.confirm'(turn, { only }) {
    turn.emit({ type: 'figures.confirmed', at: turn.now, ...(only && { only }) })
  },

  'clearing.handover'(turn, command) {
    const day = knownDay(turn.state, command.date)
    requireReadyForHandOver(turn.state, command.market, day)
    handOver(turn, command.market, day.date, turn.stamp(command), false)
  },

  ...publishingHandlers,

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
