import { z } from 'zod'
import type { TermsInput } from '../commands/amendments.ts'
import { date, id, serial } from '../commands/fields.ts'
import type { InputOf } from '../commands/index.ts'
import type { OrderEnding } from '../events/trading.ts'
import type { Amount } from '../money.ts'
import type { AccountKind, MemberAccount } from '../records/accounts.ts'
import type { RuleChange } from '../records/amendments.ts'
import type { DealRemoval, DealStatus } from '../records/otc.ts'
import type { FigureChange } from '../records/results.ts'
import type { Results } from '../records/trading.ts'
import type { RefusalCode } from '../refusals/refusal.ts'
import { LANGUAGES, type Language } from '../text/message.ts'
import type { IsoDate } from '../time.ts'
import type {
  DealKind,
  LiveOrderStatus,
  Market,
  Mode,
  OrderStatus,
  Phase,
  RulebookId,
  SessionTradeKind,
  Side,
  StopCondition,
  TradeKind,
  Unit,
  Validity,
} from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'
import type { Rows } from './rows.ts'

// The members' protocol (docs/protocol.md). Its values are written as in scenarios, and its records are made field by
// field, so that nothing added to the engine's own reaches a member unasked.

/** `2017-06-13T11:00:00.000+02:00` */
export type Timestamp = string

/** What one terminal may ask of the venue. */
export const TERMINAL_LIMITS = {
  messageBytes: 4096,
  idLength: 64,
  messagesPerSecond: 100,
  commandsPerMemberPerSecond: 200,
  /** How many seconds' worth of either rate may come at once. */
  burstSeconds: 2,
  backlogBytes: 2 * 2 ** 20,
  connections: 256,
  connectionsPerAddress: 64,
  rows: 100,
  bookLevels: 5,
  tapeTrades: 30,
  statementDays: 31,
} as const

export const terminalClockView = view('terminal.clock', noParams).returning<{ now: Timestamp; speed: number }>()

export interface TerminalListing {
  code: string
  market: Market
  rulebook: RulebookId
  unit: Unit
  lastDay: IsoDate | null
  indexName: string | null
  deliveryHours: number | null
  validities: Validity[]
  otc: { enteredBy: 'seller' | 'either'; tprNamesOtcCode: boolean; minimumQuantity: number } | null
}

export interface TerminalVenue {
  name: string
  mode: Mode
  phone: string
  takesCommands: boolean
  member: {
    id: string
    name: string
    otcCode: string
    markets: Market[]
    accounts: string[]
    registeredAccounts: MemberAccount[]
    accountKindsOnRif: AccountKind[]
    blocked: boolean
  }
  instruments: TerminalListing[]
  /** Those that are not withdrawn, as they were recorded. */
  amendments: (Omit<RuleChange, 'set' | 'withdrawn'> & { set: TermsInput })[]
}

export const terminalVenueView = view('terminal.venue', noParams).returning<TerminalVenue>()

export interface Quote {
  instrument: string
  phase: Phase
  suspended: boolean
  /** While the Board holds publication back (PUB-3), every figure is null and every list is empty. */
  delayed: boolean
  bid: Amount | null
  ask: Amount | null
  last: Amount | null
  volume: number | null
}

export const quotesView = view('terminal.quotes', noParams).returning<Quote[]>()

export interface PublicLevel {
  price: Amount
  quantity: number
  orders: number
}

export interface PublicTrade {
  number: number
  at: Timestamp
  kind: SessionTradeKind
  price: Amount
  quantity: number
  cancelled: boolean
}

export interface PublicInstrument extends Quote {
  buys: PublicLevel[]
  sells: PublicLevel[]
  /** Today's latest, newest first. */
  trades: PublicTrade[]
  indicative: { prices: Amount[]; volume: number } | null
  staticBand: Amount[] | null
  dynamicBand: Amount[] | null
  restriction: { maxQuantity: number | null; validities: Validity[] | null } | null
  /** What the Board did to today's session (HALT-6); `at` is when. */
  sessionChanges: (
    | { kind: 'cancelled' | 'ended'; at: Timestamp }
    | { kind: 'moved'; at: Timestamp; start: Timestamp; end: Timestamp }
  )[]
}

export const publicInstrumentView = view(
  'terminal.instrument',
  z.strictObject({ instrument: id }),
).returning<PublicInstrument>()

export interface OwnOrder {
  id: string
  number: number
  placedAt: Timestamp
  instrument: string
  side: Side
  price: Amount | null
  remaining: number
  filled: number
  status: OrderStatus
  validity: Validity
  until: string | null
  account: string | null
  stop: { when: StopCondition; price: Amount; instrument: string } | null
  /** Why the exchange placed it in the member's name (MEM-5). */
  onBehalf: string | null
}

/** The live orders; or, with `finished`, those that were placed today and are over. */
export const ownOrdersView = view(
  'terminal.orders',
  z.strictObject({ finished: z.boolean().optional(), before: serial.optional() }),
).returning<Rows<OwnOrder>>()

export const ownOrderMethod = method('terminal.order', z.strictObject({ id })).returning<OwnOrder | null>()

/** A member's side of a trade. One with itself has two. */
export interface OwnTrade {
  number: number
  at: Timestamp
  instrument: string
  kind: TradeKind
  side: Side
  price: Amount
  quantity: number
  value: Amount
  order: string | null
  deal: string | null
  account: string | null
  cancelled: boolean
}

/** Today's; a statement has earlier days'. */
export const ownTradesView = view('terminal.trades', z.strictObject({ before: serial.optional() })).returning<
  Rows<OwnTrade>
>()

export type DealAction = 'confirm' | 'modify' | 'withdraw'

export interface OwnDeal {
  id: string
  enteredAt: Timestamp
  instrument: string
  kind: DealKind
  side: Side
  /** As `otc.enter` names it: an OTC code or a member's id. */
  counterparty: string
  quantity: number
  price: Amount
  value: Amount
  /** The member's own side's (MEM-4). */
  account: string | null
  /** Only the buyer's faxed confirmation came. */
  lacksNotification: boolean
  /** `decided` stands for the acceptance's outcome until that goes to the parties (PUB-2). */
  status: DealStatus | 'decided'
  /** `counterparty` stands for a want of cover on the other side. */
  reason: DealRemoval | 'counterparty' | null
  withdrawalAskedBy: 'us' | 'counterparty' | null
  /** What the deal's status leaves to this member. */
  actions: DealAction[]
}

export const ownDealsView = view('terminal.deals', noParams).returning<OwnDeal[]>()

/** The RPM's members, without their OTC codes, which each gives to whom it will. */
export const counterpartiesMethod = method('terminal.counterparties', noParams).returning<
  { id: string; name: string }[]
>()

export interface OwnCover {
  limit: Amount
  available: Amount
  rights: { instrument: string; holding: number; traded: number; offered: number; blocked: number; free: number }[]
  /** `passedAt` is the price at which a quarter's or year's position has passed to the clearing house. */
  positions: { instrument: string; contracts: number; passedAt: Amount | null }[]
  /** CLR-4: the latest months, newest first. `money` is received, or paid if it is negative. */
  settlements: { instrument: string; date: IsoDate; price: Amount; contracts: number; money: Amount }[]
}

export const ownCoverView = view('terminal.cover', noParams).returning<OwnCover>()

export interface PublishedLine {
  instrument: string
  session: Results['session'] | null
  otc: Results['otc'] | null
  settlement: Amount | null
  finalSettlement: Amount | null
}

export interface PublishedResults {
  date: IsoDate
  tge24: Amount | null
  instruments: PublishedLine[]
  /** What has been put right since it first went out, oldest first. */
  corrections: {
    at: Timestamp
    of: string
    figure: FigureChange['figure']
    before: Amount | number | null
    after: Amount | number | null
  }[]
}

/** Only what the chair has published; by default, of the latest day that has any. */
export const publishedResultsView = view(
  'terminal.results',
  z.strictObject({ date: date.optional() }),
).returning<PublishedResults>()

export interface Announcement {
  number: number
  at: Timestamp
  /** Whether it is addressed to this member, and not to all. */
  personal: boolean
  subject: Record<Language, string>
  body: Record<Language, string>
  /** How often the chair has changed its words. */
  revision?: number
}

/** The last fortnight's, newest first. */
export const announcementsView = view('terminal.announcements', noParams).returning<Announcement[]>()

/** The terminal has these on its screen (HALT-8). It returns those that the member had not been told before. */
export const shownMethod = method(
  'terminal.shown',
  z.strictObject({ notices: z.array(z.number()).max(TERMINAL_LIMITS.rows) }),
).returning<number[]>()

export const STATEMENT_FORMATS = ['pdf', 'xlsx', 'csv'] as const

export const statementMethod = method(
  'terminal.statement',
  z.strictObject({ date, to: date.optional(), format: z.enum(STATEMENT_FORMATS), language: z.enum(LANGUAGES) }),
).returning<OutgoingFile>()

type WithoutMember<Input> = Input extends unknown ? Omit<Input, 'member'> : never

/** The member is the one that has signed in. */
export type MemberCommand = WithoutMember<
  InputOf<
    | `order.${'place' | 'modify' | 'cancel' | 'suspend' | 'activate'}`
    | `otc.${'enter' | 'modify' | 'confirm' | 'withdraw'}`
  >
>

interface OrderReport {
  at: Timestamp
  id: string
  number: number
  instrument: string
  side: Side
  price: Amount | null
  remaining: number
}

/** One thing that a command did to the member's own orders or deals. */
export type Report =
  | (OrderReport & { type: 'order.placed'; status: LiveOrderStatus })
  | (OrderReport & { type: 'order.modified' | 'order.activated' | 'order.triggered' | 'order.suspended' })
  | (OrderReport & { type: 'order.ended'; status: OrderEnding; rule: string | null })
  | (OwnTrade & { type: 'trade' })
  | {
      type: `deal.${'entered' | 'modified' | 'confirmed' | 'withdrawal-asked' | 'withdrawn'}`
      at: Timestamp
      id: string
    }

export interface MemberRefusal {
  code: RefusalCode
  rule: string | null
  rulebook: RulebookId | null
  message: Record<Language, string>
}

export type MemberAnswer = { ok: true; reports: Report[] } | { ok: false; refusal: MemberRefusal }

export const memberCommandMethod = method(
  'terminal.command',
  z.strictObject({
    command: z.custom<MemberCommand>(),
    /** Sent again under the same id, it gets its first answer and does nothing more. */
    requestId: z.string().min(1).max(100),
  }),
).returning<MemberAnswer>()
