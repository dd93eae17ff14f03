import type { IsoDate } from '#shared/time.ts'
import type { Ledger } from './ledger.ts'
import type { State } from './state.ts'

/** Every live record, and the finished ones since a date; oldest first. */
export function liveAndSince<Item extends { date: IsoDate }>(
  state: State,
  ledger: Ledger<Item>,
  since: IsoDate,
): Item[] {
  return [...ledger.live.values().filter(({ date }) => date < since), ...ledger.onDates(since, state.today)]
}
