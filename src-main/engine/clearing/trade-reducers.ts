import type { SessionTrade, Trade } from '#shared/records/trading.ts'
import { present } from '../invariant.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import { TRADES } from '../state/shelves.ts'
import type { DayResults, Flow, Instrument, MemberState, State } from '../state/state.ts'
import { finishOrder, shrinkOrder } from '../trading/filing.ts'
import type { Reducers } from '../turn.ts'
import { holdingOf } from './cover.ts'
import { addToTally, editResults, emptyTally } from './results.ts'
import { minus, plus } from './whole.ts'

const TAPE_LENGTH = 100

function fill(state: State, member: MemberState, instrument: Instrument, id: string, trade: SessionTrade): void {
  const order = present(member.orders.get(id), 'an order that trades')
  shrinkOrder(member, instrument, order, trade.quantity)
  order.filled += trade.quantity
  order.trades?.push(trade.number)
  if (order.remaining === 0) finishOrder(state, member, instrument, order, 'filled')
}

function resultsFor(state: State, instrument: Instrument, { date }: Trade): DayResults {
  if (date !== state.today) return editResults(state, instrument.code, date)
  if (instrument.todayResults?.date !== date) instrument.todayResults = editResults(state, instrument.code, date)
  return instrument.todayResults
}

function flowOf(state: State, date: string, member: string): Flow {
  let flows = state.unsettled.get(date)
  if (!flows) state.unsettled.set(date, (flows = new Map<string, Flow>()))
  let flow = flows.get(member)
  if (!flow) flows.set(member, (flow = { exact: 0, roundedGrosze: 0, rights: new Map() }))
  return flow
}

/** `bought` is negative for the seller. */
function moveCover(state: State, member: MemberState, trade: Trade, bought: number): void {
  const flow = flowOf(state, trade.date, member.details.id)
  holdingOf(member, trade.instrument).traded += bought
  flow.rights.set(trade.instrument, (flow.rights.get(trade.instrument) ?? 0) + bought)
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

export const tradeReducers: Reducers<'trade' | 'trade.cancelled'> = {
  trade(state, trade) {
    const instrument = instrumentOf(state, trade.instrument)
    const buyer = memberOf(state, trade.buyer)
    const seller = memberOf(state, trade.seller)
    const results = resultsFor(state, instrument, trade)
    state.counters.trade = trade.number
    state.history.put(TRADES, trade)
    if (instrument.tape.push(trade) >= 2 * TAPE_LENGTH) instrument.tape.splice(0, TAPE_LENGTH)

    if ('deal' in trade) {
      addToTally(results.otc, trade)
      state.records.days.edit(trade.date).hasOtcResults = true
    } else {
      addToTally(results.session, trade)
      instrument.last = trade.price
      fill(state, buyer, instrument, trade.buyOrder, trade)
      fill(state, seller, instrument, trade.sellOrder, trade)
      if (instrument.rules.futures) {
        instrument.marks.push({ price: trade.price, trade: trade.number })
        state.openTrades.set(trade.number, { trade, lateIn: [] })
        return movePositions(state, trade, 1)
      }
    }
    moveCover(state, buyer, trade, trade.quantity)
    moveCover(state, seller, trade, -trade.quantity)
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
