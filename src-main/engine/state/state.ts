import { rulesOn, type RulebookTerms } from '#shared/amendments/in-force.ts'
import type { Grosze } from '#shared/money.ts'
import type { Amendment, OutdatedCalendar } from '#shared/records/amendments.ts'
import type { ClearingFigures } from '#shared/records/duties.ts'
import type { Reasoned } from '#shared/records/stamp.ts'
import type { Restriction } from '#shared/records/supervision.ts'
import type { PublicationDelay, PulledOrder } from '#shared/records/surveillance.ts'
import type { Auction, SessionTrade, Trade } from '#shared/records/trading.ts'
import type { Listing, Member, VenueProfile } from '#shared/records/venue.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import type { Rulebook } from '#shared/rulebooks/rulebook.ts'
import { instantAt, type Instant, type IsoDate } from '#shared/time.ts'
import type { DayKind, Market, Phase, Side } from '#shared/vocabulary.ts'
import { Book } from '../book/book.ts'
import { IdMap } from '../structures/id-map.ts'
import { IdSet } from '../structures/id-set.ts'
import type { Whole } from '../structures/whole.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import { Timetable } from '../trading/timetable.ts'
import type { History } from './history.ts'
import { createTables, resultsKey, type Tables } from './record-kinds.ts'

/** Thousandths of a grosz: the unrounded value of RPM rights is price × quantity in this unit (NUM-2, NUM-3). */
export type MilliGrosze = Whole

export interface Holding {
  /** The clearing house's figure, blocked rights included. */
  held: number
  blocked: number
  /** In resting sell orders. */
  offered: number
  /** Bought less sold, of the trades not yet handed over. */
  traded: number
}

export interface Position {
  contracts: number
  /** The sum of price × contracts, sales counting as negative. */
  costGrosze: number
}

export interface MemberData {
  details: Member
  /** Oldest first, for the papers of earlier days (COR-4). */
  formerNames: readonly { name: string; until: Instant }[]
  limit: MilliGrosze
  /** In resting buy orders. */
  reserved: MilliGrosze
  /** Sold less bought, of the trades not yet handed over. */
  traded: MilliGrosze
  holdings: Map<string, Holding>
  positions: Map<string, Position>
  /** Of its latest session trades, or 0. They spare most cancellations a look at the tape (HALT-9). */
  lastBoughtAt: Instant
  lastSoldAt: Instant
}

export interface MemberState extends MemberData {
  /** The live ones, by id. */
  readonly orders: IdMap<LiveOrder>
  /** ORD-11 */
  idsToday: IdSet
}

/** What the Board has decided about one date's session (HALT-6). */
export interface SessionPlan {
  start: Instant | null
  end: Instant | null
  cancelled: boolean
}

export interface Session {
  stage: 'ahead' | 'deferred' | 'running' | 'closed'
  /** While it is deferred: when the fixing is due, or null while the instrument is suspended. */
  fixingDueAt: Instant | null
  startedAt: Instant | null
  closedAt: Instant | null
}

/** A price that has set the reference (BAND-2): a trade's, or the chair's. */
interface Mark {
  price: Grosze
  trade: number | null
}

export interface InstrumentData {
  listing: Listing
  phase: Phase
  phaseSince: Instant
  /** Today's, if it has one. */
  session: Session | null
  plans: Map<IsoDate, SessionPlan>
  /** How many suspensions cover it. */
  suspensions: number
  restriction: Restriction | null
  last: Grosze | null
  draws: number
  /** The latest trades, oldest first: at least the last hundred, while it is listed. */
  tape: Trade[]
  /** The last minutes' orders that may have been layers (HALT-9), oldest first. */
  pulled: PulledOrder[]
  /** Futures only, newest last: all that a cancellation could fall back on. */
  marks: Mark[]
  /** The dynamic band's width for this session, if the chair has set one (BAL-5). */
  width: number | null
  /** The last final daily settlement price, and its date. */
  settled: { price: Grosze; date: IsoDate } | null
  marketMakers: string[]
  /** Once it has, its listing can be neither corrected nor voided (COR-3). */
  hasHadOrders: boolean
}

/** Worked out as a day begins or the rules change, so that an order looks nothing up. */
interface ForToday {
  /** Its rulebook's terms in force today. */
  termsToday: RulebookTerms
  /** TIM-6. Null if orders may be entered at any hour. */
  entryHours: { from: Instant; to: Instant } | null
  resultsKeyToday: string
}

export interface Instrument extends InstrumentData, ForToday {
  readonly code: string
  readonly rules: Rulebook
  readonly book: Book<LiveOrder>
}

export interface Tally {
  trades: number
  tprs: number
  volume: number
  valueGrosze: Whole
  /** The sum of price × quantity. */
  weighted: Whole
  open: Grosze | null
  close: Grosze | null
  min: Grosze | null
  max: Grosze | null
}

export interface DayResults {
  instrument: string
  date: IsoDate
  hasSession: boolean
  session: Tally
  otc: Tally
  auctions: { at: Instant; kind: 'fixing' | 'balancing'; auction: Auction | null }[]
  settlementSet: (Reasoned & { price: Grosze }) | null
  settlementFinal: Grosze | null
}

/** One member's RPM trades of one date that are not handed over. */
export interface Flow {
  exact: MilliGrosze
  roundedGrosze: Whole
  rights: Map<string, { bought: number }>
}

/** A RIF trade that is neither handed over nor cancelled. */
export interface OpenTrade {
  trade: SessionTrade
  /** The cases that reported it late (ERR-2). */
  lateIn: string[]
  /** Each order's limit and quantity when it last reached the market before this trade (ERR-1). */
  orders: Record<Side, { price: Grosze | null; quantity: number }>
}

export interface VenueData {
  opened: boolean
  seed: string
  profile: VenueProfile
  now: Instant
  today: IsoDate
  todayBeganAt: Instant
  counters: { order: number; priority: number; trade: number; queue: number }
  calendar: Record<Market, Map<IsoDate, DayKind>>
  /** By year, the ids of the amendments that stood when it was last published. */
  publishedCalendars: Map<number, string[]>
  outdatedCalendars: OutdatedCalendar[]
  /** As they were recorded, withdrawn ones too. The list is replaced, never changed: `rulesOn` remembers by it. */
  amendments: readonly Amendment[]
  /** The latest of each market, which may be over. */
  publicationDelays: Record<Market, PublicationDelay | null>
  /** LIVE-6: whether a second person countersigns the Board's decisions, corrections and amendments. */
  isCountersigning: boolean
  /** When the clearing house's figures last came (COV-5). */
  figuresAt: Record<ClearingFigures, Instant | null>
  unsettled: Map<IsoDate, Map<string, Flow>>
  openTrades: Map<number, OpenTrade>
  /** The time of the last RIF trade that has been handed over. */
  lastClearedTradeAt: Instant | null
  /** COR-3, oldest first. The results of dates up to `shownThrough` still show each. */
  voidedListings: { listing: Listing; shownThrough: IsoDate }[]
}

/** Everything that the engine knows. Outside the engine it is for reading only. */
export interface State extends VenueData {
  readonly members: Map<string, MemberState>
  readonly membersByOtcCode: Map<string, MemberState>
  /** In listing order. */
  readonly instruments: Map<string, Instrument>
  readonly records: Tables
  readonly history: History
  readonly timedOrders: Timetable
  waitingStops: number
  /** The clock's memo of the next scheduled moment; null once an event may have moved it. */
  scheduledAt: Instant | null
}

export function createState(history: History): State {
  return {
    opened: false,
    seed: '',
    profile: {
      name: '',
      mode: 'rehearsal',
      address: '',
      phone: '',
      fax: '',
      email: '',
      knfEmail: '',
      clearingEmail: '',
    },
    now: 0,
    today: '1970-01-01',
    todayBeganAt: 0,
    counters: { order: 0, priority: 0, trade: 0, queue: 0 },
    calendar: { RPM: new Map(), RIF: new Map() },
    publishedCalendars: new Map(),
    outdatedCalendars: [],
    amendments: [],
    publicationDelays: { RPM: null, RIF: null },
    isCountersigning: false,
    figuresAt: { limits: null, holdings: null },
    unsettled: new Map(),
    openTrades: new Map(),
    lastClearedTradeAt: null,
    voidedListings: [],
    members: new Map(),
    membersByOtcCode: new Map(),
    instruments: new Map(),
    records: createTables(history),
    history,
    timedOrders: new Timetable(),
    waitingStops: 0,
    scheduledAt: null,
  }
}

export function addMember(state: State, data: MemberData, idsToday = new IdSet(state.seed)): void {
  const member: MemberState = { orders: new IdMap(state.seed), idsToday, ...data }
  state.members.set(data.details.id, member)
  state.membersByOtcCode.set(data.details.otcCode, member)
}

export function forToday({ amendments, today }: VenueData, { code, rulebook }: Listing): ForToday {
  const termsToday = rulesOn(amendments, today)[rulebook]
  const { entryFrom: from, entryTo: to } = termsToday
  return {
    termsToday,
    entryHours: from && to ? { from: instantAt(today, from.value), to: instantAt(today, to.value) } : null,
    resultsKeyToday: resultsKey(code, today),
  }
}

export function instrumentFrom(venue: VenueData, data: InstrumentData): Instrument {
  const { code, rulebook } = data.listing
  return {
    code,
    rules: RULEBOOKS[rulebook],
    book: new Book(),
    ...forToday(venue, data.listing),
    ...data,
  }
}

export function addInstrument(state: State, data: InstrumentData): void {
  state.instruments.set(data.listing.code, instrumentFrom(state, data))
}
