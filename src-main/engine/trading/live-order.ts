import type { Grosze } from '#shared/money.ts'
import type { Order, OrderTerms, Stop } from '#shared/records/trading.ts'
import type { Instant, IsoDate, TimeOfDay } from '#shared/time.ts'
import type { OrderStatus, Side, Validity } from '#shared/vocabulary.ts'
import type { Level } from './ladder.ts'

/** An order with its links in a price level and among its member's orders, so that it leaves both in constant time. */
export class LiveOrder implements Order {
  readonly number: number
  readonly member: string
  readonly id: string
  readonly instrument: string
  readonly side: Side
  readonly validity: Validity
  readonly untilDate: IsoDate | null
  readonly untilTime: TimeOfDay | null
  readonly account: string | null
  readonly stop: Stop | null
  readonly onBehalf: string | null
  readonly placedAt: Instant
  price: Grosze | null
  status: OrderStatus = 'local'
  remaining = 0
  filled = 0
  priority = 0
  day: IsoDate | null = null
  trades: number[] | null = null

  level: Level | null = null
  previous: LiveOrder | null = null
  next: LiveOrder | null = null
  idHash = 0
  nextInBucket: LiveOrder | null = null

  constructor(terms: OrderTerms & { number: number }, placedAt: Instant) {
    this.number = terms.number
    this.member = terms.member
    this.id = terms.id
    this.instrument = terms.instrument
    this.side = terms.side
    this.validity = terms.validity
    this.untilDate = terms.untilDate
    this.untilTime = terms.untilTime
    this.account = terms.account
    this.stop = terms.stop
    this.onBehalf = terms.onBehalf
    this.placedAt = placedAt
    this.price = terms.price
  }

  static from(record: Order): LiveOrder {
    const order = new LiveOrder(record, record.placedAt)
    order.status = record.status
    order.remaining = record.remaining
    order.filled = record.filled
    order.priority = record.priority
    order.day = record.day
    order.trades = record.trades && [...record.trades]
    return order
  }

  toRecord(): Order {
    const { number, member, id, instrument, side, price, validity, untilDate, untilTime, account, stop, onBehalf } =
      this
    const { status, remaining, filled, priority, placedAt, day, trades } = this
    return {
      number,
      member,
      id,
      instrument,
      side,
      price,
      validity,
      untilDate,
      untilTime,
      account,
      stop,
      onBehalf,
      status,
      remaining,
      filled,
      priority,
      placedAt,
      day,
      trades,
    }
  }

  toJSON(): Order {
    return this.toRecord()
  }
}
