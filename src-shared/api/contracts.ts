import { z } from 'zod'
import { date, id } from '../commands/fields.ts'
import type { Grosze } from '../money.ts'
import type { FinalSettlement, IndexValue } from '../records/contracts.ts'
import type { Reasoned } from '../records/stamp.ts'
import type { Band } from '../records/trading.ts'
import type { Contract } from '../records/venue.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Phase, RulebookId, Tenor } from '../vocabulary.ts'
import { noParams, view } from './endpoint.ts'

/** `ended` waits for its hand-over or its final settlement; `passed` is with the clearing house (CLR-4). */
export type ContractStage = 'trading' | 'ended' | 'settled' | 'passed'

export interface ContractLine extends Contract {
  code: string
  lastDay: IsoDate | null
  stage: ContractStage
  phase: Phase
  suspended: boolean
  last: Grosze | null
  /** The final settlement price, or else the latest daily one as it stands. */
  price: Grosze
  /** The sum of the long positions. */
  openInterest: number
  /** Its listing can still be corrected or voided (COR-3). */
  isUnused: boolean
}

/** Those that trade come first, by tenor and delivery. */
export const contractsView = view('contracts', noParams).returning<ContractLine[]>()

export interface Series {
  tenor: Tenor
  /** The code that continues it. */
  next: string
  /** Whether one of it has ended and left it short. */
  isDue: boolean
  rulebook: RulebookId | null
  unlisted: { code: string; delivery: IsoDate }[]
  /** Its farthest contract and that one's last settlement price, as a guide to a first reference price. */
  latest: { code: string; price: Grosze } | null
}

export const seriesView = view('contracts.series', noParams).returning<Series[]>()

export interface ContractFile {
  /** `money` is what each receives at the line's `price`. */
  positions: FinalSettlement['payments']
  /** Only for a month. */
  final: { days: number; recorded: number; mean: Grosze | null; isReady: boolean; done: FinalSettlement | null } | null
}

export const contractView = view('contract', z.strictObject({ instrument: id })).returning<ContractFile | null>()

export interface DailySettlement {
  instrument: string
  price: Grosze
  isFinal: boolean
  set: Reasoned | null
  /** Until it is final: how many trades make the mean, and how many are left out as reported late. */
  counted: number
  late: number
}

export const settlementsView = view('contracts.settlements', z.strictObject({ date })).returning<{
  lines: DailySettlement[]
  /** Earlier days whose prices are not final yet (LIVE-5). */
  waiting: IsoDate[]
}>()

export interface IndexDay {
  date: IsoDate
  index: IndexValue | null
  /** Whether a value can be recorded, or corrected, now. */
  isOpen: boolean
}

/** The days of the month that `month` lies in. */
export const indexView = view('contracts.index', z.strictObject({ month: date })).returning<{
  days: IndexDay[]
  mean: Grosze | null
}>()

export interface Bands {
  phase: Phase
  since: Instant
  suspended: boolean
  last: Grosze | null
  reference: Grosze
  /** In hundredths of a percent. */
  width: number
  dynamic: Band
  settled: Grosze
  static: Band
  /** In balancing, if the book is crossed. */
  auction: { price: Grosze; volume: number } | null
  /** If the auction's price is outside the dynamic band: either would let balancing end (BAL-3). */
  proposal: { reference: Grosze; width: number } | null
  /** BAL-6 */
  isPastClose: boolean
}

/** Null for an instrument that is not a futures contract. */
export const bandsView = view('contracts.bands', z.strictObject({ instrument: id })).returning<Bands | null>()

export const balancingView = view('contracts.balancing', noParams).returning<({ instrument: string } & Bands)[]>()
