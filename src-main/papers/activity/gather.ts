import { boardOf } from '#main/engine/state/board.ts'
import type {
  Activity,
  ActivityRequest,
  Counterparty,
  InstrumentActivity,
  MemberActivity,
  OrderCounts,
} from '#shared/api/activity.ts'
import { printGrosze } from '#shared/money.ts'
import type { Sighting } from '#shared/records/surveillance.ts'
import type { Trade } from '#shared/records/trading.ts'
import { percentOf } from '../percent.ts'
import { isCancelled, isPartyTo, quantityOf, tradesOf, valueOf } from '../reports/trade-parts.ts'
import { restoreCaveats } from '../restores.ts'
import { eventsOn, type Source } from '../source.ts'
import { LateReports, settlementParts } from './settlement-trades.ts'

const noOrders = (): OrderCounts => ({ placed: 0, modified: 0, cancelled: 0, swept: 0 })

interface Journaled {
  orders: OrderCounts
  ordersIn: Map<string, OrderCounts>
  /** By each alert's number, how often it was raised or repeated, whomever it is about. */
  sightings: Map<number, number>
  late: LateReports
}

async function readJournal(source: Source, { member, date, to }: ActivityRequest): Promise<Journaled> {
  const read: Journaled = { orders: noOrders(), ordersIn: new Map(), sightings: new Map(), late: new LateReports() }
  function count(order: { member: string; instrument: string }, what: keyof OrderCounts): void {
    if (order.member !== member) return
    const counts = read.ordersIn.get(order.instrument) ?? noOrders()
    read.ordersIn.set(order.instrument, counts)
    counts[what] += 1
    read.orders[what] += 1
  }
  // The cancellations of a sweep follow it at once, and look like any other.
  let leftToSweep = 0
  for await (const { event } of eventsOn(source, date, to)) {
    read.late.see(event)
    if (event.type === 'order.placed') count(event, 'placed')
    else if (event.type === 'order.modified') count(event, 'modified')
    else if (event.type === 'orders.swept') leftToSweep = event.orders
    else if (event.type === 'order.ended' && event.status === 'cancelled')
      count(event, leftToSweep-- > 0 ? 'swept' : 'cancelled')
    else if (event.type === 'alert.raised' || event.type === 'alert.repeated')
      read.sightings.set(event.number, (read.sightings.get(event.number) ?? 0) + 1)
  }
  return read
}

const activityOf = (orders: OrderCounts, own: Trade[], everyones: Trade[]): Activity => ({
  ...orders,
  cancelRatio: percentOf(orders.cancelled, orders.placed),
  trades: own.length,
  value: printGrosze(valueOf(own)),
  valueShare: percentOf(valueOf(own), valueOf(everyones)),
})

function inInstrument(member: string, instrument: string, orders: OrderCounts, trades: Trade[]): InstrumentActivity {
  const own = trades.filter((trade) => isPartyTo(trade, member))
  const [quantity, marketQuantity] = [quantityOf(own), quantityOf(trades)]
  return {
    ...activityOf(orders, own, trades),
    instrument,
    bought: quantityOf(own.filter(({ buyer }) => buyer === member)),
    sold: quantityOf(own.filter(({ seller }) => seller === member)),
    quantity,
    marketQuantity,
    volumeShare: percentOf(quantity, marketQuantity),
  }
}

function counterpartiesOf(member: string, own: Trade[]): Counterparty[] {
  const whole = valueOf(own)
  return [...Map.groupBy(own, ({ buyer, seller }) => (buyer === member ? seller : buyer))]
    .map(([other, trades]) => ({ other, trades, value: valueOf(trades) }))
    .toSorted((a, b) => Number(b.value - a.value))
    .map(({ other, trades, value }) => ({
      member: other,
      trades: trades.length,
      otcTrades: trades.filter((trade) => 'deal' in trade).length,
      boughtFor: printGrosze(valueOf(trades.filter(({ buyer }) => buyer === member))),
      soldFor: printGrosze(valueOf(trades.filter(({ seller }) => seller === member))),
      share: percentOf(value, whole),
    }))
}

const isAbout = ({ member: named, finding }: Sighting, member: string): boolean =>
  named === member || ('counterparty' in finding && finding.counterparty === member)

/** What one member did in a period, for its tab and its paper alike. It reads all the period's journal. */
export async function gatherActivity(source: Source, asked: ActivityRequest): Promise<MemberActivity> {
  const { state, now = state.now } = source
  const { member } = asked
  const { orders, ordersIn, sightings, late } = await readJournal(source, asked)
  const standing = (await tradesOf(source, asked)).filter((trade) => !isCancelled(trade))
  const own = standing.filter((trade) => isPartyTo(trade, member))
  const tradesIn = Map.groupBy(standing, ({ instrument }) => instrument)
  const board = boardOf(state)
  return {
    asAt: now,
    caveats: restoreCaveats(state, asked),
    total: activityOf(orders, own, standing),
    instruments: board
      .map(({ code }) => inInstrument(member, code, ordersIn.get(code) ?? noOrders(), tradesIn.get(code) ?? []))
      .filter(({ instrument, trades }) => trades > 0 || ordersIn.has(instrument)),
    counterparties: counterpartiesOf(member, own),
    settlements: board
      .filter(({ rules }) => rules.product === 'futures')
      .flatMap(({ code }) => settlementParts(state, code, member, tradesIn.get(code) ?? [], late))
      .toSorted((a, b) => a.date.localeCompare(b.date)),
    alerts: [...sightings]
      .toSorted(([a], [b]) => a - b)
      .flatMap(([number, times]) => {
        const alert = state.records.alerts.find(number)
        return alert && isAbout(alert, member) ? { ...alert, sightings: times } : []
      }),
  }
}
