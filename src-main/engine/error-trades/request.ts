import {
  isOpenCase,
  type CancellationCase,
  type CaseRequest,
  type CaseStatus,
  type CaseTrade,
} from '#shared/records/error-trades.ts'
import type { Order, Trade } from '#shared/records/trading.ts'
import { isInEarlierMinute, type Instant } from '#shared/time.ts'
import { ORDER_ERRORS, type OrderError } from '#shared/vocabulary.ts'
import { requestDeadline } from '../amendments/terms.ts'
import { present } from '../invariant.ts'
import { refuse } from '../refuse.ts'
import { findTrade, knownMember, knownOrder, refuseUnknown, requireNewRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { retractNotices, withdrawUndelivered } from '../supervision/notices.ts'
import type { Handlers } from '../turn.ts'
import { noticesOfCase, tellParties } from './case-notices.ts'
import { caseIn, OPEN_STATUSES } from './case.ts'
import { orderAsTraded } from './wrong-order.ts'

/** An annex 3 as it was typed in. */
interface Application {
  id: string
  member: string
  order: string
  error: OrderError | OrderError[]
  trades?: number[] | undefined
  receivedAt: Instant
  signedBy?: string | undefined
}

/** Cancelled, or in an open case other than `ownCase`. */
export function isTaken(state: State, trade: Trade, ownCase: string | null = null): boolean {
  if (trade.cancelledAt !== undefined) return true
  return state.records.cases.live
    .values()
    .some(
      (other) =>
        other.id !== ownCase && isOpenCase(other) && other.trades.some(({ number }) => number === trade.number),
    )
}

/** ERR-1 */
function namedTrades(state: State, order: Order, { id, trades = [] }: Application): Trade[] {
  const named = [...new Set(trades)]
    .toSorted((a, b) => a - b)
    .map((number) => findTrade(state, number) ?? refuseUnknown('thing.trade', number))
  for (const trade of named) {
    const values = { trade: trade.number, order: order.id }
    if ('deal' in trade || (trade.buyNumber !== order.number && trade.sellNumber !== order.number))
      refuse('trade-of-another-order', values)
    if (order.trades === null || trade.kind !== 'continuous') refuse('trade-not-cancellable', values)
    if (isTaken(state, trade, id)) refuse('trade-taken', values)
    if (!state.openTrades.has(trade.number)) refuse('trade-handed-over', values)
  }
  return named
}

function defaultTrades(state: State, order: Order, { id }: Application): Trade[] {
  const made = (order.trades ?? []).map((number) => present(findTrade(state, number), 'an order’s trade'))
  const free = made.filter((trade) => trade.kind === 'continuous' && !isTaken(state, trade, id))
  const open = free.filter(({ number }) => state.openTrades.has(number))
  if (open.length > 0) return open
  return free[0]
    ? refuse('trade-handed-over', { trade: free[0].number })
    : refuse('nothing-to-cancel', { order: order.id })
}

/** ERR-1, ERR-2 */
function requestFrom(state: State, application: Application): CaseRequest {
  const { member, receivedAt, signedBy } = application
  const order = knownOrder(state, member, application.order)
  const asked = (application.trades ? namedTrades : defaultTrades)(state, order, application)
  const later = asked.find(({ at }) => at > receivedAt)
  if (later) refuse('request-before-trade', { trade: later.number, at: { time: later.at } })
  const trades = asked.map(({ number, at, price, quantity, buyer, seller }): CaseTrade => ({
    number,
    at,
    price,
    quantity,
    buyer,
    seller,
  }))
  const isLate = ({ at }: CaseTrade): boolean => receivedAt > requestDeadline(state, at)
  return {
    applicant: member,
    order: order.id,
    instrument: order.instrument,
    terms: orderAsTraded(state, order, asked[0]?.number),
    errors: ORDER_ERRORS.filter((error) => [application.error].flat().includes(error)),
    receivedAt,
    signedBy,
    trades: trades.filter((trade) => !isLate(trade)),
    lateTrades: trades.filter(isLate),
  }
}

const numbersOf = (trades: CaseTrade[]): number[] => trades.map(({ number }) => number)

const CORRECTABLE: CaseStatus[] = [...OPEN_STATUSES, 'late']

const isHandedOver = (state: State, { trades, lateTrades }: CaseRequest): boolean =>
  [...trades, ...lateTrades].some(
    ({ number }) => !state.openTrades.has(number) && findTrade(state, number)?.cancelledAt === undefined,
  )

/** COR-1: until the decision, and while nothing of it is handed over. */
export const isCorrectable = (state: State, found: CancellationCase): boolean =>
  CORRECTABLE.includes(found.status) && !isHandedOver(state, found)

function correctableCase(state: State, id: string): CancellationCase {
  const found = caseIn(state, id, CORRECTABLE)
  if (isHandedOver(state, found)) refuse('case-handed-over', { id })
  return found
}

export const requestHandlers: Handlers<
  | 'cancellation.request'
  | 'cancellation.return'
  | 'cancellation.correct'
  | 'cancellation.void'
  | 'cancellation.withdraw'
> = {
  'cancellation.request'(turn, command) {
    const { id } = command
    requireNewRecord(turn.state.records.cases, 'thing.case', id)
    const request = requestFrom(turn.state, {
      ...command,
      receivedAt: turn.paperTime(command.receivedAt, 'receivedAt'),
    })
    turn.emit({
      type: 'case.opened',
      at: turn.now,
      id,
      request,
      status: request.trades.length > 0 ? 'requested' : 'late',
      stamp: turn.stamp(command),
    })
  },

  'cancellation.return'(turn, command) {
    const { member, order = null } = command
    knownMember(turn.state, member)
    const receivedAt = turn.paperTime(command.receivedAt, 'receivedAt')
    turn.emit({ type: 'case.returned', at: turn.now, member, order, receivedAt, stamp: turn.reasoned(command) })
  },

  'cancellation.correct'(turn, command) {
    const found = correctableCase(turn.state, command.id)
    const {
      id,
      member = found.applicant,
      order = found.order,
      error = found.errors,
      signedBy = found.signedBy,
    } = command
    const sameOrder = member === found.applicant && order === found.order
    const trades = command.trades ?? (sameOrder ? numbersOf([...found.trades, ...found.lateTrades]) : undefined)
    const receivedAt = command.receivedAt === undefined ? found.receivedAt : turn.pastInstant(command.receivedAt)
    const request = requestFrom(turn.state, { id, member, order, error, trades, receivedAt, signedBy })
    const unchanged =
      member === found.applicant && String(numbersOf(request.trades)) === String(numbersOf(found.trades))
    const restarts = found.status === 'notified' && !unchanged
    if (found.notified && !restarts && receivedAt > found.notified.sentAt)
      refuse('request-after-notice', { sentAt: { time: found.notified.sentAt } })
    const status =
      request.trades.length === 0 ? 'late' : found.status === 'notified' && unchanged ? 'notified' : 'requested'
    turn.emit({ type: 'case.corrected', at: turn.now, id, request, status, restarts, stamp: turn.reasoned(command) })
    if (restarts) retractNotices(turn, noticesOfCase(turn, found), 'COR-1', null)
  },

  'cancellation.void'(turn, command) {
    const found = correctableCase(turn.state, command.id)
    turn.emit({ type: 'case.voided', at: turn.now, id: found.id, stamp: turn.reasoned(command) })
    retractNotices(turn, noticesOfCase(turn, found), 'COR-1', null)
  },

  /** ERR-3 */
  'cancellation.withdraw'(turn, command) {
    const found = caseIn(turn.state, command.id, OPEN_STATUSES)
    const receipt = { receivedAt: turn.paperTime(command.receivedAt, 'receivedAt'), signedBy: command.signedBy }
    if (isInEarlierMinute(receipt.receivedAt, found.receivedAt))
      refuse('withdrawn-before-request', { receivedAt: { time: found.receivedAt } })
    turn.emit({ type: 'case.withdrawn', at: turn.now, id: found.id, receipt, stamp: turn.stamp(command) })
    for (const notice of noticesOfCase(turn, found))
      if (notice.facts.kind !== 'correction') withdrawUndelivered(turn, notice)
    if (found.notified) tellParties(turn, found, 'ERR-3', { kind: 'case-withdrawal', instrument: found.instrument })
  },
}
