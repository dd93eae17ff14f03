import { TABLE_LIMITS } from '#shared/files/limits.ts'
import type { RowCommand, TableReading } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { openTable } from '../tables/open-table.ts'
import { textOf } from '../tables/sheet.ts'
import { Body } from './body.ts'
import { figureIn } from './cells.ts'
import { columnsOf, ignoredColumns, isFigure, isUnitsRow } from './header.ts'
import { locate, type TableChoice } from './locate.ts'
import { learnStyle, type DecimalMark } from './numbers.ts'
import { isBlank } from './row-cells.ts'

const MOST_WRONG_ROWS = 100

const NO_ROWS = m(
  'The table has a header, in row {row}, but no rows below it.',
  'Tabela ma nagłówek w wierszu {row}, ale pod nim nie ma danych.',
)
const HIDDEN = m(
  '{count, plural, one {# row is} other {# rows are}} hidden or filtered out in the sheet, and read all the same.',
  'Wczytano także wiersze ukryte lub odfiltrowane w arkuszu: {count}.',
)
const AT_CELL = m(
  'Row {row}, column {letter} ({header}): {cause}.',
  'Wiersz {row}, kolumna {letter} ({header}): {cause}.',
)
const AT_ROW = m('Row {row}: {cause}.', 'Wiersz {row}: {cause}.')

const CUSTOMARY_MARK: Partial<Record<string, DecimalMark>> = { ';': ',', ',': '.' }

/** Reads a CSV, TXT or XLSX file. A wrong row is part of the reading; a file that cannot be read at all is a `Problem`. */
export function readTable(bytes: Buffer, choice: TableChoice = {}, mostRows: number = TABLE_LIMITS.rows): TableReading {
  const { sheet, header, source } = locate(openTable(bytes), choice)
  const below = [...sheet.below(header.row, mostRows)].filter((row) => !row.cells.every(isBlank))
  const units = below[0] && isUnitsRow(below[0], header) ? (below.shift() ?? null) : null
  const columns = columnsOf(header, units, (source.format === 'text' && CUSTOMARY_MARK[source.separator]) || null)
  for (const { index, style } of columns.filter(isFigure)) {
    for (const row of below) {
      const cell = row.cells[index]
      if (typeof cell === 'string') learnStyle(style, figureIn(cell))
    }
  }

  const body = new Body(header, columns, source)
  for (const row of below) if (body.wrong < MOST_WRONG_ROWS) body.add(row)
  if (body.rows.every(({ outcome }) => outcome === 'skipped')) throw new Problem(NO_ROWS, { row: header.row.number })
  const hidden = below.filter((row) => row.hidden).length
  const above = sheet.head.filter((row) => row.number < header.row.number).flatMap((row) => row.cells.map(textOf))
  return {
    kind: header.kind,
    source,
    title: above
      .filter((text) => text !== '')
      .join(' · ')
      .slice(0, 300)
      .toWellFormed(),
    headerRow: header.row.number,
    columns: columns.map(({ letter, header: text, field, inThousands }) => ({
      letter,
      header: text,
      field,
      inThousands,
    })),
    ignoredColumns: ignoredColumns(header),
    rows: body.rows,
    complete: body.rows.length === below.length,
    warnings: [...body.warnings.slice(0, 10), ...(hidden > 0 ? [sentence(HIDDEN, { count: hidden })] : [])],
  }
}

/** One sentence for each wrong cell, with its row, its column and the cause. */
export function refusalsOf({ rows, columns }: TableReading): Sentence[] {
  return rows.flatMap((row) =>
    row.outcome === 'wrong'
      ? row.faults.map(({ column, cause }) => {
          const place = column === null ? undefined : columns[column]
          return place
            ? sentence(AT_CELL, { row: row.row, letter: place.letter, header: place.header, cause })
            : sentence(AT_ROW, { row: row.row, cause })
        })
      : [],
  )
}

/** All the rows' commands, or none if a row is wrong. */
export function commandsOf({ rows }: TableReading): RowCommand[] {
  if (rows.some(({ outcome }) => outcome === 'wrong')) return []
  return rows.flatMap((row) => (row.outcome === 'read' ? [row.command] : []))
}
