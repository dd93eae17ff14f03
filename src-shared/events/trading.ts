import type { Grosze } from '../money.ts'
import type { Reasoned } from '../records/stamp.ts'
import type { Auction, OrderTerms, Trade } from '../records/trading.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { LiveOrderStatus, Phase, Side } from '../vocabulary.ts'
import type { Event } from './event.ts'

/** An order as the event leaves it; `quantity` is what remains. */
interface OrderLine {
  number: number
  member: string
  id: string
  instrument: string
  side: Side
  quantity: number
  price: Grosze | null
}

export type OrderEnding = 'cancelled' | 'expired' | 'killed' | 'removed'

export type TradingEvent =
  | Event<
      'order.placed',
      OrderTerms & { number: number; quantity: number; status: LiveOrderStatus; day: IsoDate | null }
    >
  | Event<'order.modified', OrderLine & { keepsPriority: boolean }>
  | Event<'order.activated', OrderLine>
  | Event<'order.triggered', OrderLine & { day: IsoDate }>
  /** `rule` is null if its member did it. */
  | Event<'order.suspended', OrderLine & { rule: string | null }>
  /** `rule` ended it: such as COV-4, or the one that refused a triggered stop. It is null for a cancellation. */
  | Event<'order.ended', OrderLine & { status: OrderEnding; rule: string | null }>
  | Event<'trade', Trade>
  | Event<'session.expected', { instrument: string; date: IsoDate }>
  | Event<'session.started', { instrument: string; startedAt: Instant }>
  | Event<'session.closed', { instrument: string }>
  | Event<'phase.changed', { instrument: string; phase: Phase }>
  /** HALT-5; `dueAt` is null while the instrument is suspended. */
  | Event<'fixing.deferred', { instrument: string; dueAt: Instant | null }>
  /** `auction` is null if the book was not crossed. */
  | Event<'auction.held', { instrument: string; kind: 'fixing' | 'balancing'; auction: Auction | null }>
  | Event<'reference.set', { instrument: string; reference: Grosze }>
  /** `width` is in hundredths of a percent. */
  | Event<'band.widened', { instrument: string; width: number }>
  | Event<'settlement.set', { instrument: string; date: IsoDate; price: Grosze; stamp: Reasoned }>
  | Event<'settlement.fixed', { instrument: string; date: IsoDate; price: Grosze }>
