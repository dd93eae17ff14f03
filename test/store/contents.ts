import { printMoney } from '#main/engine/clearing/cover.ts'
import type { Table } from '#main/engine/state/table.ts'
import { tradesOn } from '#main/engine/state/lookup.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'

/** What a venue holds, in figures that do not depend on how any version stores them. */
export function contentsOf({ state, journal }: VenueReader) {
  const trades = tradesOn(state, '', '9999')
  const ledgers = Object.entries<Table<unknown>>(state.records)
  return {
    head: journal.head(),
    trades: { count: trades.length, valueGrosze: trades.reduce((sum, { value }) => sum + value, 0) },
    records: Object.fromEntries(ledgers.map(([name, table]) => [name, table.onDates('', '9999').length])),
    members: Object.fromEntries(
      [...state.members].map(([id, { limit, orders }]) => [id, { limit: printMoney(limit), liveOrders: orders.size }]),
    ),
  }
}
