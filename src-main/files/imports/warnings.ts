import { HEADERS, type RowReading } from '#shared/files/reading.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { folded, type Row } from '../tables/sheet.ts'
import { isFigure } from './header.ts'
import type { Column } from './row-cells.ts'

const TEXT = {
  hidden: m(
    '{count, plural, one {# row is} other {# rows are}} hidden or filtered out in the sheet, and read all the same.',
    'Wczytano także wiersze ukryte lub odfiltrowane w arkuszu: {count}.',
  ),
  rounded: m(
    'Column {letter} ({header}): {count, plural, one {# figure is} other {# figures are}} read rounded, as the sheet shows {count, plural, one {it:} other {them, such as}} {stored} as {shown}.',
    'Kolumna {letter} ({header}): liczby wczytane w zaokrągleniu, tak jak pokazuje je arkusz: {count}, np. {stored} jako {shown}.',
  ),
  assumed: m(
    'Column {letter} ({header}): “{text}” and its like are read as fractions, as is usual with this file’s separator, and not as thousands.',
    'Kolumna {letter} ({header}): „{text}” i podobne liczby wczytano jako ułamki, jak zwykle przy tym separatorze, a nie jako tysiące.',
  ),
  newer: m(
    'Column {letter} ({header}) was read, and “{other}” was not. If that one is meant, delete column {letter}.',
    'Wczytano kolumnę {letter} ({header}), a pominięto „{other}”. Jeśli chodzi o tę drugą, usuń kolumnę {letter}.',
  ),
  dateAlone: m(
    'Row {row} has a date but no time, so its date is not used.',
    'Wiersz {row} ma datę, ale nie ma godziny, więc datę pominięto.',
  ),
}

interface Read {
  below: readonly Row[]
  columns: readonly Column[]
  ignored: readonly string[]
  rows: readonly RowReading[]
}

function columnWarnings({ letter, header, field, style }: Column, ignored: readonly string[]): Sentence[] {
  const [first] = style.rounded
  const names = Object.values(HEADERS[field]).map(folded).concat(folded(header))
  const other = ignored.find((name) =>
    names.includes(/^(?:now[ya]|new|aktualn[ya]|current) (.*)/.exec(folded(name))?.[1] ?? ''),
  )
  const figures = first && { count: style.rounded.length, stored: String(first.stored), shown: String(first.shown) }
  return [
    ...(figures ? [sentence(TEXT.rounded, { letter, header, ...figures })] : []),
    ...(style.assumed ? [sentence(TEXT.assumed, { letter, header, text: style.assumed })] : []),
    ...(other ? [sentence(TEXT.newer, { letter, header, other })] : []),
  ]
}

/** What was read in a way that its sender may not expect. */
export function warningsOf({ below, columns, ignored, rows }: Read): Sentence[] {
  const hidden = below.filter((row) => row.hidden).length
  const date = columns.findIndex(({ field }) => field === 'date')
  const undated = rows.find(
    (row) =>
      row.outcome === 'read' && row.command.cmd.startsWith('order.') && !('at' in row.command) && row.cells[date],
  )
  return [
    ...columns.filter(isFigure).flatMap((column) => columnWarnings(column, ignored)),
    ...(undated ? [sentence(TEXT.dateAlone, { row: undated.row })] : []),
    ...(hidden > 0 ? [sentence(TEXT.hidden, { count: hidden })] : []),
  ]
}
