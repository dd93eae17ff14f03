import type { Movement } from '#shared/events/venue.ts'
import type { Grosze } from '#shared/money.ts'
import type { Band, Order, Results, SessionTrade } from '#shared/records/trading.ts'
import type { Day, Listing } from '#shared/records/venue.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'
import type { Arrival } from '../trading/admission.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import type { Turn } from '../turn.ts'

/** All that depends on the kind of thing that is traded. */
export interface Product {
  /** MEM-5: whether the exchange may place an order in a member's name. */
  readonly ordersOnBehalf: boolean
  /** ERR-1: if so, each order remembers its trades. */
  readonly cancellableTrades: boolean

  /** It holds for local and waiting orders too. */
  requireSize(instrument: Instrument, price: Grosze | null, quantity: number): void
  /** ORD-3's last check. `replaced` is the resting order that a modification replaces. */
  admit(state: State, member: MemberState, instrument: Instrument, arrival: Arrival, replaced: Order | null): void
  /** For reducers: so much more of an order rests, or less if it is negative. */
  reserve(order: LiveOrder, quantity: number): void

  /** BAL-1: the prices at which continuous trading goes on; null for all. */
  dynamicBand(instrument: Instrument): Band | null
  /** What an order's limit is compared with (HALT-9). */
  marketPrice(instrument: Instrument): Grosze | null
  /** A trade's. The bounds of `requireSize` keep every step exact. */
  value(instrument: Instrument, price: Grosze, quantity: number): Grosze
  /** NUM-2: a quantity in thousandths of a MWh or toe. */
  volume(listing: Listing, quantity: number): number
  /** For the reducer of a trade, once both orders have been filled. */
  clear(state: State, trade: SessionTrade, buy: LiveOrder, sell: LiveOrder): void

  /** The dates whose trades are not all handed over. */
  unsettledDates(state: State): Iterable<IsoDate>
  /** CLR-1 */
  requireReadyForHandOver(state: State, day: Day): void
  /** Emits what must come before a date's hand-over, and returns what that will move. */
  prepareHandOver(turn: Turn, date: IsoDate): Movement[]
  /** For the reducer of the hand-over. */
  settle(state: State, date: IsoDate, at: Instant): void

  // What the product adds to the answers of `show.instrument`, `show.account` and `show.results`.
  showInstrument(instrument: Instrument): object
  showAccount(member: MemberState, instrument: Instrument): object
  showResults(state: State, instrument: Instrument, date: IsoDate): Pick<Results, 'settlement'>
}
