import { printMoney } from '#main/engine/clearing/cover.ts'
import type { Ledger } from '#main/engine/state/ledger.ts'
import { tradesOn } from '#main/engine/state/lookup.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'

/** What a venue holds, in figures that do not depend on how any version stores them. */
export function contentsOf({ state, journal }: VenueReader) {
  const trades = tradesOn(state, '', '9999')
  const ledgers = Object.entries<Ledger<unknown>>(state.records)
  return {
    head: journal.head(),
    trades: { count: trades.length, valueGrosze: trades.reduce((sum, { value }) => sum + value, 0) },
    records: Object.fromEntries(ledgers.map(([name, ledger]) => [name, ledger.onDates('', '9999').length])),
    members: Object.fromEntries(
      [...state.members].map(([id, { limit, orders }]) => [id, { limit: printMoney(limit), liveOrders: orders.size }]),
    ),
  }
}
