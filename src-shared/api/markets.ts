import { z } from 'zod'
import { date, id, serial } from '../commands/fields.ts'
import type { Grosze } from '../money.ts'
import type { Restriction, SessionHours } from '../records/supervision.ts'
import type { Auction, AuctionOutlook, Order, Results, Trade } from '../records/trading.ts'
import type { Instant } from '../time.ts'
import { SIDES, type Phase, type Validity } from '../vocabulary.ts'
import { view } from './endpoint.ts'
import type { Rows } from './rows.ts'

export interface BookLevel {
  price: Grosze
  quantity: number
  orders: number
}

export interface BookSide {
  /** The best ones, best first. */
  levels: BookLevel[]
  /** How many more there are. */
  deeper: number
}

/** AUC-1: the buys at or above a price, and the sells at or below it. */
export interface CurvePoint {
  price: Grosze
  demand: number
  supply: number
}

export interface AuctionPicture {
  /** By rising price. */
  curves: CurvePoint[]
  /** The prices worth looking at: a stray limit far from the market would flatten the rest. */
  focus: [low: Grosze, high: Grosze]
  /** Null if the curves do not cross. */
  outlook: AuctionOutlook | null
}

export interface PricePoint {
  at: Instant
  price: Grosze
}

export interface InstrumentMarket {
  phase: Phase
  suspended: boolean
  restriction: Restriction | null
  /** Its listing can still be corrected or voided (COR-3). */
  isUnused: boolean
  /** Those that its rulebook has. */
  validities: Validity[]
  last: Grosze | null
  results: Results
  buys: BookSide
  sells: BookSide
  /** While orders gather. */
  auction: AuctionPicture | null
  /** Today's session, if there is one. */
  hours: SessionHours | null
  /** Today's, once it has set a price. */
  fixing: Auction | null
  /** Today's session trades, thinned out on a busy day. */
  prices: PricePoint[]
}

export const marketView = view('market', z.strictObject({ instrument: id })).returning<InstrumentMarket>()

export const PAGE_ROWS = 200

const listing = { instrument: id.optional(), member: id.optional(), before: serial.optional() }

export const liveOrdersView = view('market.orders', z.strictObject(listing)).returning<Rows<Order>>()

const levelPlace = z.strictObject({ instrument: id, side: z.enum(SIDES), price: z.int() })
export type LevelPlace = z.infer<typeof levelPlace>

/** The first of a level's orders by priority, and how many stand behind them. The price is in grosze. */
export const levelView = view('market.level', levelPlace).returning<{ orders: Order[]; behind: number }>()

export const tradesView = view('market.trades', z.strictObject({ ...listing, date })).returning<Rows<Trade>>()
