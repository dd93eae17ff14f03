import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { EventLine } from '../story/imports.ts'
import type { Grosze } from '../money.ts'
import type { Duty } from '../records/duties.ts'
import type { Restriction, SessionDay, Suspension } from '../records/supervision.ts'
import type { AuctionOutlook, Order, Trade } from '../records/trading.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Market, Phase, Unit } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'

/** The open duties: those owed at once first, then the soonest. */
export const dutiesView = view('duties', noParams).returning<Duty[]>()

export interface Stretch {
  kind: Exclude<Phase, 'closed'> | 'otc'
  from: Instant
  to: Instant
}

/** Instruments of one market whose day runs alike. */
export interface Lane {
  instruments: string[]
  stretches: Stretch[]
  /** `to` is null if the suspension will not end by itself. */
  halts: { from: Instant; to: Instant | null }[]
}

export interface Milestone {
  what: 'fixing' | 'opening' | 'close' | 'otc-start' | 'otc-end'
  at: Instant
}

export interface MarketDay extends SessionDay {
  lanes: Lane[]
  next: Milestone | null
}

export interface InstrumentNow {
  code: string
  market: Market
  unit: Unit
  phase: Phase
  /** Of those that cover it, the one that ends last. */
  suspension: Pick<Suspension, 'id' | 'ground' | 'until' | 'lapses'> | null
  restriction: Restriction | null
  /** HALT-5: `dueAt` is null for as long as it is suspended. */
  deferredFixing: { dueAt: Instant | null } | null
  bid: Grosze | null
  ask: Grosze | null
  last: Grosze | null
  indicative: AuctionOutlook | null
  /** Today's, in sessions and OTC together. */
  volume: number
  trades: number
}

export interface Today {
  date: IsoDate
  markets: MarketDay[]
  instruments: InstrumentNow[]
}

export const todayView = view('today', noParams).returning<Today>()

/** `notable` leaves out orders and trades, `trades` only orders. */
const eventFilter = z.enum(['notable', 'trades', 'all'])
export type EventFilter = z.infer<typeof eventFilter>

export interface LatestEvent extends EventLine {
  key: string
}

/** Newest first. */
export const latestEventsView = view('today.events', z.strictObject({ show: eventFilter })).returning<LatestEvent[]>()

export interface Found {
  orders: Order[]
  trades: Trade[]
}

/** Orders by number or by their member's id for them; trades by number. */
export const findMethod = method('find', z.strictObject({ query: z.string().max(200) })).returning<Found>()

/** ERR-8: an order's trades that were cancelled. It stays filled all the same. */
export const cancelledFillsView = view(
  'order.cancelled-fills',
  z.strictObject({ order: z.number().int(), since: date }),
).returning<Pick<Trade, 'number' | 'quantity'>[]>()
