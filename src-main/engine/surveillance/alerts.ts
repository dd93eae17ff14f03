import type { EventOf } from '#shared/events/index.ts'
import type { Alert, Finding, Sighting } from '#shared/records/surveillance.ts'
import type { Order } from '#shared/records/trading.ts'
import { productOf } from '../products/index.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { chainEndingWith } from './chains.ts'

// HALT-9: the rulebooks set no thresholds for alerts; these are ours.
/** How far a limit may pass the market's price in the direction that harms its member. */
const FAR_PERCENT = { RPM: 20, RIF: 5 }
/** An order is large at this many times the largest of the latest trades, once there are enough of those. */
const LARGE_MULTIPLE = 10
const TRADES_TO_JUDGE = 5
/** A runaway program must not fill the memory: past the first limit an alert names only what is worse than all before. */
const MOST_NAMED = { another: 50, worst: 200 }

const likenessOf = ({ member, instrument, finding }: Sighting): string =>
  JSON.stringify([member, instrument, finding.kind])

/** Comparable within one kind. */
function gravityOf(finding: Finding): number {
  if (finding.kind === 'far-price') return Math.abs(finding.price - finding.marketPrice) / finding.marketPrice
  return finding.kind === 'chained-suspensions' ? 0 : finding.quantity
}

function repeat(turn: Turn, { number, finding: first, later, worst }: Alert, seen: Sighting): void {
  const gravest = later[worst ?? -1]?.finding ?? first
  const rank = gravityOf(seen.finding) > gravityOf(gravest) ? 'worst' : 'another'
  turn.emit({
    type: 'alert.repeated',
    at: turn.now,
    number,
    seen,
    ...(later.length < MOST_NAMED[rank] && { named: rank }),
  })
}

/** While an alert waits for review, the like of it joins it. */
function raise(turn: Turn, member: string | null, instrument: string | null, finding: Finding): void {
  const { alerts } = turn.state.records
  const alike = member === null ? [] : alerts.inGroup(likenessOf, likenessOf({ member, instrument, finding }))
  const open = alike.find(({ reviewed }) => !reviewed)
  if (open) repeat(turn, open, { member, instrument, finding })
  else turn.emit({ type: 'alert.raised', at: turn.now, number: alerts.count + 1, member, instrument, finding })
}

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
  if (tape.length >= TRADES_TO_JUDGE && tape.every((trade) => quantity >= LARGE_MULTIPLE * trade.quantity)) {
    raise(turn, member, code, {
      kind: 'large-order',
      order,
      quantity,
      usual: Math.max(...tape.map((trade) => trade.quantity)),
    })
  }
}

export function watchTrade(turn: Turn, { number, buyer, seller, instrument, price, quantity }: EventOf<'trade'>): void {
  if (buyer === seller) raise(turn, buyer, instrument, { kind: 'self-trade', trade: number, price, quantity })
}

export function watchSuspension(turn: Turn, suspension: EventOf<'suspension.imposed'>['suspension']): void {
  const finding = chainEndingWith(turn.state, suspension)
  if (finding) raise(turn, null, null, finding)
}
