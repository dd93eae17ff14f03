import { isPendingTpr, type Shortfall } from '#shared/records/otc.ts'
import type { Trade } from '#shared/records/trading.ts'
import { present } from '../invariant.ts'
import { knownAccount } from '../membership/accounts.ts'
import { refuse } from '../refuse.ts'
import { findTrade, knownInstrument, knownMember, knownRecord, requireNewRecord, rulebookOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers, Turn } from '../turn.ts'
import { isTrading, nearestDay } from '../venue/calendar.ts'
import { requireChange } from './corrections.ts'

export const isUncovered = ({ status }: Shortfall): boolean => status === 'open' || status === 'overdue'

/** TPR-1: oldest shortfall first. */
export function reduceShortfalls(turn: Turn, trade: Trade): void {
  const { live } = turn.state.records.shortfalls
  if (live.size === 0 || trade.kind === 'tpnr' || trade.buyer === trade.seller) return
  reduceInTurn(turn, trade, trade.quantity, live.values())
}

function reduceInTurn(turn: Turn, trade: Trade, bought: number, shortfalls: Iterable<Shortfall>): void {
  let left = bought
  for (const shortfall of shortfalls) {
    const { id, member, instrument, account, missing } = shortfall
    if (left === 0 || member !== trade.buyer || instrument !== trade.instrument || !isUncovered(shortfall)) continue
    if (account !== null && account !== trade.buyAccount) continue
    const quantity = Math.min(left, missing)
    turn.emit({
      type: 'shortfall.reduced',
      at: turn.now,
      id,
      instrument,
      trade: trade.number,
      quantity,
      missing: missing - quantity,
    })
    left -= quantity
  }
}

/** COR-1: what a mistyped shortfall took of the member's purchases beyond `kept` goes to its other shortfalls. */
function passPurchasesOn(turn: Turn, { purchases }: Shortfall, kept: number): void {
  const { state } = turn
  let toKeep = kept
  for (const { trade: number, quantity } of purchases) {
    const trade = present(findTrade(state, number), 'a trade')
    const earlier = state.records.shortfalls.live.values().filter(({ recorded }) => recorded.at < trade.at)
    reduceInTurn(turn, trade, Math.max(0, quantity - toKeep), earlier)
    toKeep = Math.max(0, toKeep - quantity)
  }
}

export function markOverdueShortfalls(turn: Turn): void {
  for (const { id, status, due } of turn.state.records.shortfalls.live.values()) {
    if (status === 'open' && due <= turn.state.today) turn.emit({ type: 'shortfall.overdue', at: turn.now, id })
  }
}

export const knownShortfall = (state: State, id: string): Shortfall =>
  knownRecord(state.records.shortfalls, 'thing.shortfall', id)

function refuseClosed(state: State, { id, status, instrument }: Shortfall): never {
  refuse('shortfall-closed', { id, status: { term: `shortfall.${status}` } }, rulebookOf(state, instrument))
}

function uncoveredShortfall(state: State, id: string): Shortfall {
  const shortfall = knownShortfall(state, id)
  return isUncovered(shortfall) ? shortfall : refuseClosed(state, shortfall)
}

export const shortfallHandlers: Handlers<
  'shortfall.record' | 'shortfall.report' | 'shortfall.void-report' | 'shortfall.correct' | 'shortfall.void'
> = {
  'shortfall.record'(turn, command) {
    const { state } = turn
    const { id, member, instrument, quantity } = command
    const debtor = knownMember(state, member)
    const account = knownAccount(debtor, command.account, knownInstrument(state, instrument, 'RPM').rules.id)
    requireNewRecord(state.records.shortfalls, 'thing.shortfall', id)
    const due = nearestDay(state, 'RPM', state.today, isTrading)
    turn.emit({
      type: 'shortfall.recorded',
      at: turn.now,
      shortfall: {
        id,
        date: state.today,
        member,
        instrument,
        ...(account !== null && { account }),
        quantity,
        missing: quantity,
        due,
        status: 'open',
        recorded: turn.stamp(command),
        reported: null,
        purchases: [],
        corrections: [],
        voided: null,
      },
    })
  },

  'shortfall.report'(turn, command) {
    const shortfall = knownShortfall(turn.state, command.id)
    if (shortfall.voided) refuseClosed(turn.state, shortfall)
    if (shortfall.reported) refuse('done-already', { when: { dateTime: shortfall.reported.receivedAt } })
    const receivedAt = turn.paperTime(command.receivedAt, 'receivedAt')
    turn.emit({ type: 'shortfall.reported', at: turn.now, id: shortfall.id, receivedAt, stamp: turn.stamp(command) })
  },

  /** COR-1 */
  'shortfall.void-report'(turn, command) {
    const { id, reported } = knownShortfall(turn.state, command.id)
    if (!reported) refuse('shortfall-not-reported', { id })
    turn.emit({ type: 'shortfall.report-voided', at: turn.now, id, stamp: turn.reasoned(command) })
  },

  /** COR-1 */
  'shortfall.correct'(turn, command) {
    const shortfall = uncoveredShortfall(turn.state, command.id)
    const { id, instrument, quantity, missing } = shortfall
    requireChange({ quantity }, { quantity: command.quantity })
    const stillMissing = Math.max(0, command.quantity - (quantity - missing))
    turn.emit({
      type: 'shortfall.corrected',
      at: turn.now,
      id,
      instrument,
      quantity: command.quantity,
      missing: stillMissing,
      stamp: turn.reasoned(command),
    })
    passPurchasesOn(turn, shortfall, command.quantity)
  },

  'shortfall.void'(turn, command) {
    const shortfall = uncoveredShortfall(turn.state, command.id)
    const { id } = shortfall
    const request = turn.state.records.tprs.live.values().find((other) => other.shortfall === id && isPendingTpr(other))
    if (request) refuse('shortfall-has-request', { id: request.id })
    turn.emit({ type: 'shortfall.voided', at: turn.now, id, stamp: turn.reasoned(command) })
    passPurchasesOn(turn, shortfall, 0)
  },
}
