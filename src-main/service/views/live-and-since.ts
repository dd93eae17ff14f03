import type { Ledger } from '#main/engine/state/ledger.ts'
import type { State } from '#main/engine/state/state.ts'
import type { IsoDate } from '#shared/time.ts'

/** Every live record, and the finished ones since a date; oldest first. */
export function liveAndSince<Item extends { date: IsoDate }>(
  state: State,
  ledger: Ledger<Item>,
  since: IsoDate,
): Item[] {
  return [...ledger.live.values().filter(({ date }) => date < since), ...ledger.onDates(since, state.today)]
}
