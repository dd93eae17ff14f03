import type { IsoDate } from '#shared/time.ts'
import type { Table } from './table.ts'
import type { State } from './state.ts'

/** Every live record, and the finished ones since a date; oldest first. */
export function liveAndSince<Item extends { date: IsoDate }>(state: State, table: Table<Item>, since: IsoDate): Item[] {
  return [...table.live.values().filter(({ date }) => date < since), ...table.onDates(since, state.today)]
}
