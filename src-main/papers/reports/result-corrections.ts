import { releasesOf, uncorrected } from '#main/engine/clearing/releases.ts'
import type { State } from '#main/engine/state/state.ts'
import { namePart, type FigureChange, type Release, type ResultsPart } from '#shared/records/results.ts'
import type { Day } from '#shared/records/venue.ts'
import { CHANGE_COLUMNS, changeSubject, FIGURE_NAMES, tellPublication } from '#shared/story/results.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { column, table } from '../blocks.ts'
import type { Table, Text } from '../document.ts'

const TEXT = {
  corrected: m('Correction of {at}: {what} of {date}', 'Korekta z {at}: {what} z {date}'),
  owed: m('Correction not yet published: {what} of {date}', 'Korekta jeszcze nieopublikowana: {what} z {date}'),
}

const changeTable = (changes: FigureChange[], title: Text): Table =>
  table(
    changes,
    [
      column(CHANGE_COLUMNS.of, changeSubject),
      column(CHANGE_COLUMNS.figure, ({ figure }) => FIGURE_NAMES[figure]),
      column(CHANGE_COLUMNS.before, ({ before }) => before),
      column(CHANGE_COLUMNS.after, ({ after }) => after),
    ],
    { title },
  )

export const correctionTable = ({ changes, part, date, stamp }: Release): Table =>
  changeTable(
    changes,
    sentence(TEXT.corrected, { at: { dateTime: stamp.at }, what: tellPublication(namePart(part)), date: { date } }),
  )

/** PUB-2: how these parts of a day's results have come to differ from what was first published. */
export function correctionsOf(state: State, day: Day, parts: readonly ResultsPart[]): Table[] {
  return parts.flatMap((part) => {
    const owed = uncorrected(state, day, part)
    const title = sentence(TEXT.owed, { what: tellPublication(namePart(part)), date: { date: day.date } })
    return [
      ...releasesOf(state, day, part).slice(1).map(correctionTable),
      ...(owed.length > 0 ? [changeTable(owed, title)] : []),
    ]
  })
}
