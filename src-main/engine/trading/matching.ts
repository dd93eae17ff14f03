import type { Band } from '#shared/records/trading.ts'
import { quantityOf } from '../book/book.ts'
import { startBalancing } from '../futures/balancing.ts'
import { isInside } from '../futures/bands.ts'
import { productOf } from '../products/index.ts'
import type { Instrument } from '../state/state.ts'
import { watchOrder } from '../surveillance/alerts.ts'
import type { Turn } from '../turn.ts'
import type { LiveOrder } from './live-order.ts'
import { endOrder } from './order-events.ts'
import { trade } from './trades.ts'

/** MAT-1, MAT-2, BAL-1: an order that has just reached the market trades what it may. */
export function match(turn: Turn, instrument: Instrument, order: LiveOrder): void {
  watchOrder(turn, instrument, order)
  if (instrument.phase !== 'continuous') return
  const band = productOf(instrument).dynamicBand(instrument)
  const brokeBand =
    order.validity === 'fok' ? fillOrKill(turn, instrument, order, band) : sweep(turn, instrument, order, band)
  if (order.remaining > 0 && (order.validity === 'fak' || order.validity === 'fok'))
    endOrder(turn, order, 'killed', 'ORD-1')
  if (brokeBand) startBalancing(turn, instrument)
}

/** Returns whether the band stopped it. */
function sweep(turn: Turn, instrument: Instrument, order: LiveOrder, band: Band | null): boolean {
  while (order.remaining > 0) {
    const level = instrument.book.bestFor(order)
    if (!level?.orders.first) break
    if (band && !isInside(band, level.price)) return true
    if (order.side === 'buy') trade(turn, instrument, 'continuous', order, level.orders.first, level.price)
    else trade(turn, instrument, 'continuous', level.orders.first, order, level.price)
  }
  return false
}

function fillOrKill(turn: Turn, instrument: Instrument, order: LiveOrder, band: Band | null): boolean {
  const fills = instrument.book.fillsFor(order.side, order.price, order.remaining)
  if (quantityOf(fills) < order.remaining) return false
  if (band && fills.some((fill) => !isInside(band, fill.price))) return true
  return sweep(turn, instrument, order, band)
}
