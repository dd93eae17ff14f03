import type { EventOf } from '#shared/events/index.ts'
import { MINUTE } from '#shared/time.ts'
import type { Order } from '#shared/records/trading.ts'
import { productOf } from '../products/index.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { watchPairs } from './back-and-forth.ts'
import { chainEndingWith } from './chains.ts'
import { raise } from './raise.ts'
import { watchSettlement } from './settlement-move.ts'

// HALT-9: the rulebooks set no thresholds for alerts; these are ours.
/** How far a limit may pass the market's price in the direction that harms its member. */
const FAR_PERCENT = { RPM: 20, RIF: 5 }
/** An order is large at this many times the largest of the latest trades, once there are enough of those. */
const LARGE_MULTIPLE = 10
const TRADES_TO_JUDGE = 5

/** It is judged on arrival, before its own trades have moved the market. */
export function watchOrder(
  turn: Turn,
  instrument: Instrument,
  { member, id: order, side, price, remaining: quantity }: Order,
): void {
  const { code, rules, tape } = instrument
  const marketPrice = productOf(instrument).marketPrice(instrument)
  if (price !== null && marketPrice !== null) {
    const harm = side === 'buy' ? price - marketPrice : marketPrice - price
    if (harm * 100 > marketPrice * FAR_PERCENT[rules.market])
      raise(turn, member, code, { kind: 'far-price', order, price, marketPrice })
  }
  if (isLarge(quantity, tape)) {
    raise(turn, member, code, {
      kind: 'large-order',
      order,
      quantity,
      usual: Math.max(...tape.map((trade) => trade.quantity)),
    })
  }
}

function isLarge(quantity: number, tape: Instrument['tape']): boolean {
  for (const trade of tape) if (quantity < LARGE_MULTIPLE * trade.quantity) return false
  return tape.length >= TRADES_TO_JUDGE
}

export function watchTrade(turn: Turn, instrument: Instrument, made: EventOf<'trade'>): void {
  const { number, at, buyer, seller, price, quantity } = made
  const { code, tape } = instrument
  if (buyer === seller) raise(turn, buyer, code, { kind: 'self-trade', trade: number, price, quantity })
  // Only a minute's first trade pays for a look at the tape.
  const previous = tape.at(-2)
  if (previous && Math.floor(previous.at / MINUTE) !== Math.floor(at / MINUTE)) watchPairs(turn, instrument)
}

export function watchClose(turn: Turn, instrument: Instrument): void {
  if (instrument.rules.product === 'futures') watchSettlement(turn, instrument)
  watchPairs(turn, instrument)
}

export function watchSuspension(turn: Turn, suspension: EventOf<'suspension.imposed'>['suspension']): void {
  const finding = chainEndingWith(turn.state, suspension)
  if (finding) raise(turn, null, null, finding)
}
