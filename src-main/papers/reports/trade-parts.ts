import { tradedMarkets } from '#main/engine/clearing/hand-over.ts'
import { productIn } from '#main/engine/products/index.ts'
import { instrumentOf, tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Trade } from '#shared/records/trading.ts'
import type { Listing } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { column, type Column } from '../blocks.ts'
import type { Cell, Text } from '../document.ts'
import type { Params } from '../paper.ts'
import { yieldToEventLoop, type Source } from '../source.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  stands: m('stands', 'ważna'),
  cancelled: m('cancelled', 'anulowana'),
}
export const NO_TRADES = m('There were no trades.', 'Nie zawarto żadnych transakcji.')
export const CANCELLED_NOTE = m(
  'A cancelled trade counts as never made, and is in no total.',
  'Transakcję anulowaną uważa się za niezawartą i nie wlicza się jej do sum.',
)

/** Each member's statement of a day asks for the same trades. */
const lastRead = new WeakMap<State, { key: string; trades: Trade[] }>()

function tradesOfDay({ state, journal }: Source, date: IsoDate): Trade[] {
  const key = `${date} ${journal.head().seq}`
  let read = lastRead.get(state)
  if (read?.key !== key) lastRead.set(state, (read = { key, trades: tradesOn(state, date) }))
  return read.trades
}

/** Cancelled ones included. */
export async function tradesOf(source: Source, { date, to }: Params): Promise<Trade[]> {
  const days: Trade[][] = []
  for (const day of source.state.records.days.onDates(date, to)) {
    days.push(tradesOfDay(source, day.date))
    await yieldToEventLoop(source)
  }
  return days.flat()
}

export const isCancelled = (trade: Trade): boolean => trade.cancelledAt !== undefined

export const isPartyTo = ({ buyer, seller }: Trade, member: string): boolean => buyer === member || seller === member

/** A quantity in MWh or toe. */
export const volumeOf = (listing: Listing, quantity: number): Cell => ({
  volume: productIn(listing.market).volume(listing, quantity),
})

export const volumeUnitOf = ({ unit }: Listing): string => (unit === 'toe' ? 'toe' : 'MWh')

export function valueOf(trades: Trade[]): bigint {
  return trades.reduce((sum, trade) => sum + BigInt(trade.value), 0n)
}

export const quantityOf = (trades: Trade[]): number => trades.reduce((sum, trade) => sum + trade.quantity, 0)

/** The columns that every list of trades has, for rows that hold a trade. */
export function tradeColumns<Row>(
  state: State,
  tradeOf: (row: Row) => Trade,
): Record<'when' | 'figures' | 'status', Column<Row>[]> {
  const of = (title: Text, cell: (trade: Trade) => Cell): Column<Row> => column(title, (row) => cell(tradeOf(row)))
  return {
    when: [
      of(WORDS.number, (trade) => ({ serial: trade.number })),
      of(WORDS.date, (trade) => ({ date: trade.date })),
      of(WORDS.time, (trade) => ({ clock: trade.at })),
      of(WORDS.instrument, (trade) => trade.instrument),
      of(WORDS.kind, (trade) => ({ term: `trade.${trade.kind}` })),
    ],
    figures: [
      of(WORDS.quantity, (trade) => trade.quantity),
      of(WORDS.volume, (trade) => volumeOf(instrumentOf(state, trade.instrument).listing, trade.quantity)),
      of(WORDS.unit, (trade) => volumeUnitOf(instrumentOf(state, trade.instrument).listing)),
      of(WORDS.price, (trade) => ({ money: trade.price })),
      { ...of(WORDS.value, (trade) => ({ money: trade.value })), sum: true },
    ],
    status: [of(WORDS.status, (trade) => (isCancelled(trade) ? TEXT.cancelled : TEXT.stands))],
  }
}

export function hadTrading(state: State, date: IsoDate): boolean {
  const day = state.records.days.find(date)
  return day !== undefined && tradedMarkets(day).length > 0
}
