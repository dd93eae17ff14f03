import type { Grosze } from '#shared/money.ts'
import type { Order, OrderTerms, Stop } from '#shared/records/trading.ts'
import type { Instant, IsoDate, TimeOfDay } from '#shared/time.ts'
import type { OrderStatus, Side, Validity } from '#shared/vocabulary.ts'
import { packOrder, unpackOrder } from '../state/packed-order.ts'
import type { Instrument, MemberState } from '../state/state.ts'
import type { Level } from './levels.ts'

const LOW_SPAN = 2 ** 24

type Placing = OrderTerms & Pick<Order, 'number' | 'status' | 'day'>

/**
 * An order with its links in a price level and among its member's orders, so that it leaves both in constant time.
 * The fields are only declared, so that each is written once; the links come first, to share a line of the cache.
 */
export class LiveOrder implements Order {
  declare previous: LiveOrder | null
  declare next: LiveOrder | null
  declare nextInBucket: LiveOrder | null
  declare idHash: number
  declare level: Level | null
  declare owner: MemberState
  declare tradedIn: Instrument

  declare number: number
  declare member: string
  declare id: string
  declare instrument: string
  declare side: Side
  declare validity: Validity
  declare untilDate: IsoDate | null
  declare untilTime: TimeOfDay | null
  declare account: string | null
  declare stop: Stop | null
  declare onBehalf: string | null
  declare private placedHigh: number
  declare private placedLow: number
  declare price: Grosze | null
  declare status: OrderStatus
  declare remaining: number
  declare filled: number
  declare priority: number
  declare day: IsoDate | null
  declare trades: number[] | null
  declare arrivedWith: number | null

  constructor(owner: MemberState, tradedIn: Instrument, placing: Placing, placedAt: Instant) {
    this.become(owner, tradedIn, placing, placedAt)
  }

  /** Sets every field, since the object may have been another order (see `SpareOrders`). */
  become(owner: MemberState, tradedIn: Instrument, placing: Placing, placedAt: Instant): this {
    this.previous = this.next = this.nextInBucket = null
    this.idHash = 0
    this.id = placing.id
    this.level = null
    this.owner = owner
    this.tradedIn = tradedIn
    this.number = placing.number
    this.member = placing.member
    this.instrument = placing.instrument
    this.side = placing.side
    this.validity = placing.validity
    this.untilDate = placing.untilDate
    this.untilTime = placing.untilTime
    this.account = placing.account
    this.stop = placing.stop
    this.onBehalf = placing.onBehalf
    this.placedHigh = (placedAt / LOW_SPAN) | 0
    this.placedLow = (placedAt - this.placedHigh * LOW_SPAN) | 0
    this.price = placing.price
    this.status = placing.status
    this.day = placing.day
    this.remaining = this.filled = this.priority = 0
    this.trades = this.arrivedWith = null
    return this
  }

  /** Kept as two small integers, because V8 would put the whole number in an object of its own. */
  get placedAt(): Instant {
    return this.placedHigh * LOW_SPAN + this.placedLow
  }

  static from(owner: MemberState, tradedIn: Instrument, record: Order): LiveOrder {
    const order = new LiveOrder(owner, tradedIn, record, record.placedAt)
    order.remaining = record.remaining
    order.filled = record.filled
    order.priority = record.priority
    order.trades = record.trades && [...record.trades]
    order.arrivedWith = record.arrivedWith
    return order
  }

  toRecord(): Order {
    return unpackOrder(packOrder(this))
  }

  toJSON(): Order {
    return this.toRecord()
  }
}
