import type { EventOf } from '#shared/events/index.ts'
import { entryOf, type Journal } from './journal.ts'

/** Finds an order by its number, on any day. Numbers rise through the journal, so a binary search finds it. */
export function placedAs(journal: Journal, number: number): EventOf<'order.placed'> | undefined {
  for (let low = 1, high = journal.head().seq; low <= high;) {
    const middle = Math.floor((low + high) / 2)
    const row = journal.firstWith('order.placed', middle, high)
    const placed = row ? entryOf(row).events.filter((event) => event.type === 'order.placed') : []
    const found = placed.find((order) => order.number === number)
    if (found) return found
    if (row && (placed[0]?.number ?? 0) < number) low = row.seq + 1
    else high = middle - 1
  }
  return undefined
}
