import { tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { endOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Table, Text } from '../document.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  title: m('Added after the day', 'Uzupełnienia po zakończeniu dnia'),
  what: m('What was recorded', 'Treść zapisu'),
  cancelled: m(
    'Correction: trade {number} in {instrument} is cancelled.',
    'Poprawka: transakcja nr {number} ({instrument}) została anulowana.',
  ),
  settlement: m(
    'Correction: the settlement price of {instrument} for {date} is set at {price}.',
    'Poprawka: kurs rozliczeniowy {instrument} z {date} ustalono na {price}.',
  ),
}

/** Something that bears on a day, and was recorded after it. */
export interface LaterEntry {
  at: Instant
  what: Text
}

/** In a live venue a day's trades and prices stay open until it is handed over, which may be days later (LIVE-5). */
export function laterFigures(state: State, date: IsoDate): LaterEntry[] {
  if (date >= state.today) return []
  const cancellations = tradesOn(state, date).flatMap(({ cancelledAt: at, number, instrument }) =>
    at === undefined ? [] : { at, what: sentence(TEXT.cancelled, { number: String(number), instrument }) },
  )
  const prices = state.records.results
    .onDates(date)
    .flatMap(({ instrument, settlementSet: set }) =>
      set
        ? { at: set.at, what: sentence(TEXT.settlement, { instrument, date: { date }, price: { money: set.price } }) }
        : [],
    )
  return [...cancellations, ...prices].filter(({ at }) => at > endOfDay(date))
}

/** COR-4 */
export const laterTables = (entries: LaterEntry[]): Table[] =>
  entries.length === 0
    ? []
    : [
        table(
          entries.toSorted((a, b) => a.at - b.at),
          [column(WORDS.time, ({ at }) => ({ dateTime: at })), column(TEXT.what, ({ what }) => what)],
          { title: TEXT.title },
        ),
      ]
