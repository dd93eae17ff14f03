import type { Grosze } from '#shared/money.ts'
import type { Band } from '#shared/records/trading.ts'
import type { Side } from '#shared/vocabulary.ts'
import { startBalancing } from '../futures/balancing.ts'
import { dynamicBand, isInside } from '../futures/bands.ts'
import type { Instrument } from '../state/state.ts'
import { watchOrder } from '../surveillance/alerts.ts'
import type { Turn } from '../turn.ts'
import type { LiveOrder } from './live-order.ts'
import { endOrder } from './order-events.ts'
import { trade } from './trades.ts'

export interface Fill {
  price: Grosze
  quantity: number
}

/** What an order would trade now, level by level, bands aside. */
export function fillsFor({ book }: Instrument, side: Side, limit: Grosze | null, quantity: number): Fill[] {
  const opposite = book.opposite(side)
  const fills: Fill[] = []
  let left = quantity
  for (
    let level = opposite.best;
    level && left > 0 && opposite.reaches(level, limit);
    level = opposite.at(fills.length)
  ) {
    const taken = Math.min(left, level.quantity)
    fills.push({ price: level.price, quantity: taken })
    left -= taken
  }
  return fills
}

export const quantityOf = (fills: Fill[]): number => fills.reduce((sum, fill) => sum + fill.quantity, 0)

/** MAT-1, MAT-2, BAL-1: an order that has just reached the market trades what it may. */
export function match(turn: Turn, instrument: Instrument, order: LiveOrder): void {
  watchOrder(turn, instrument, order)
  if (instrument.phase !== 'continuous') return
  const band = instrument.rules.futures ? dynamicBand(instrument) : null
  const brokeBand =
    order.validity === 'fok' ? fillOrKill(turn, instrument, order, band) : sweep(turn, instrument, order, band)
  if (order.remaining > 0 && (order.validity === 'fak' || order.validity === 'fok'))
    endOrder(turn, order, 'killed', 'ORD-1')
  if (brokeBand) startBalancing(turn, instrument)
}

/** Returns whether the band stopped it. */
function sweep(turn: Turn, instrument: Instrument, order: LiveOrder, band: Band | null): boolean {
  const opposite = instrument.book.opposite(order.side)
  while (order.remaining > 0) {
    const level = opposite.best
    if (!level?.first || !opposite.reaches(level, order.price)) break
    if (band && !isInside(band, level.price)) return true
    if (order.side === 'buy') trade(turn, instrument, 'continuous', order, level.first, level.price)
    else trade(turn, instrument, 'continuous', level.first, order, level.price)
  }
  return false
}

function fillOrKill(turn: Turn, instrument: Instrument, order: LiveOrder, band: Band | null): boolean {
  const fills = fillsFor(instrument, order.side, order.price, order.remaining)
  if (quantityOf(fills) < order.remaining) return false
  if (band && fills.some((fill) => !isInside(band, fill.price))) return true
  return sweep(turn, instrument, order, band)
}
