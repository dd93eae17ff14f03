import type { OtcTrade, SessionTrade, Trade } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'
import { asArrived } from '../error-trades/wrong-order.ts'
import { present } from '../invariant.ts'
import { instrumentOf, liveOrderOf, memberOf } from '../state/lookup.ts'
import { RecallingMap } from '../state/recalling-map.ts'
import { TRADES } from '../state/shelves.ts'
import type { DayResults, Flow, Instrument, MemberState, State } from '../state/state.ts'
import { finishOrder, shrinkOrder } from '../trading/filing.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import type { Reducers } from '../turn.ts'
import { holdingOf } from './cover.ts'
import { addToTally, editResults, emptyTally } from './results.ts'
import { minus, plus } from './whole.ts'

const TAPE_LENGTH = 100

function fill(state: State, order: LiveOrder, { number, quantity }: SessionTrade): void {
  shrinkOrder(order, quantity)
  order.filled += quantity
  order.trades?.push(number)
  if (order.remaining === 0) finishOrder(state, order, 'filled')
}

function resultsFor(state: State, instrument: Instrument, { date }: Trade): DayResults {
  if (date !== state.today) return editResults(state, instrument.code, date)
  if (instrument.todayResults?.date !== date) instrument.todayResults = editResults(state, instrument.code, date)
  return instrument.todayResults
}

function flowOf(state: State, date: IsoDate, member: string): Flow {
  let flows = state.unsettled.get(date)
  if (!flows) state.unsettled.set(date, (flows = new Map<string, Flow>()))
  let flow = flows.get(member)
  if (!flow) flows.set(member, (flow = { date, exact: 0, roundedGrosze: 0, rights: new RecallingMap() }))
  return flow
}

/** `bought` is negative for the seller. */
function moveCover(state: State, member: MemberState, trade: Trade, bought: number): void {
  if (member.latestFlow?.date !== trade.date) member.latestFlow = flowOf(state, trade.date, member.details.id)
  const flow = member.latestFlow
  holdingOf(member, trade.instrument).traded += bought
  const rights = flow.rights.get(trade.instrument)
  if (rights) rights.bought += bought
  else flow.rights.set(trade.instrument, { bought })
  if (trade.kind === 'tpnr') return
  const paid = trade.price * bought
  member.traded = minus(member.traded, paid)
  flow.exact = minus(flow.exact, paid)
  flow.roundedGrosze = (bought > 0 ? minus : plus)(flow.roundedGrosze, trade.value)
}

function movePositions(state: State, { buyer, seller, instrument, price, quantity }: Trade, sign: 1 | -1): void {
  for (const [id, bought] of [
    [buyer, sign * quantity],
    [seller, -sign * quantity],
  ] as const) {
    const { positions } = memberOf(state, id)
    const { contracts, costGrosze } = positions.get(instrument) ?? { contracts: 0, costGrosze: 0 }
    positions.set(instrument, { contracts: contracts + bought, costGrosze: costGrosze + price * bought })
  }
}

function keep(state: State, { tape }: Instrument, trade: Trade): void {
  state.counters.trade = trade.number
  state.history.put(TRADES, trade)
  if (tape.push(trade) >= 2 * TAPE_LENGTH) tape.splice(0, TAPE_LENGTH)
}

/** MEM-4: writes each side's account, if it has one, into a trade that is being made. */
export function noteAccounts(trade: Trade, buyAccount: string | null, sellAccount: string | null): void {
  if (buyAccount) trade.buyAccount = buyAccount
  if (sellAccount) trade.sellAccount = sellAccount
}

export function applySessionTrade(state: State, trade: SessionTrade, buy: LiveOrder, sell: LiveOrder): void {
  const instrument = buy.tradedIn
  keep(state, instrument, trade)
  addToTally(resultsFor(state, instrument, trade).session, trade)
  instrument.last = trade.price
  fill(state, buy, trade)
  fill(state, sell, trade)
  if (instrument.rules.futures) {
    instrument.marks.push({ price: trade.price, trade: trade.number })
    state.openTrades.set(trade.number, { trade, lateIn: [], orders: { buy: asArrived(buy), sell: asArrived(sell) } })
    movePositions(state, trade, 1)
  } else {
    moveCover(state, buy.owner, trade, trade.quantity)
    moveCover(state, sell.owner, trade, -trade.quantity)
  }
}

function applyOtcTrade(state: State, trade: OtcTrade): void {
  const instrument = instrumentOf(state, trade.instrument)
  keep(state, instrument, trade)
  addToTally(resultsFor(state, instrument, trade).otc, trade)
  state.records.days.edit(trade.date).hasOtcResults = true
  moveCover(state, memberOf(state, trade.buyer), trade, trade.quantity)
  moveCover(state, memberOf(state, trade.seller), trade, -trade.quantity)
}

export const tradeReducers: Reducers<'trade' | 'trade.cancelled'> = {
  trade(state, trade) {
    if ('deal' in trade) return applyOtcTrade(state, trade)
    const buy = liveOrderOf(state, trade.buyer, trade.buyOrder)
    const sell = liveOrderOf(state, trade.seller, trade.sellOrder)
    // In a file of format 1 only the orders name the accounts.
    const made = { ...trade }
    noteAccounts(made, buy.account, sell.account)
    applySessionTrade(state, made, buy, sell)
  },

  /** ERR-8 */
  'trade.cancelled'(state, { at, number }) {
    const { trade } = present(state.openTrades.get(number), 'an open trade')
    const cancelled = { ...trade, cancelledAt: at }
    state.openTrades.delete(number)
    state.history.put(TRADES, cancelled)
    movePositions(state, trade, -1)

    const instrument = instrumentOf(state, trade.instrument)
    instrument.tape = instrument.tape.map((taped) => (taped.number === number ? cancelled : taped))
    instrument.marks = instrument.marks.filter((mark) => mark.trade !== number)
    instrument.last = instrument.marks.findLast((mark) => mark.trade !== null)?.price ?? null

    const results = editResults(state, trade.instrument, trade.date)
    results.session = emptyTally()
    // A date is handed over whole, so all its other trades are open too.
    for (const { trade: other } of state.openTrades.values()) {
      if (other.instrument === trade.instrument && other.date === trade.date) addToTally(results.session, other)
    }
  },
}
