import type { CommandInput } from '#shared/commands/index.ts'
import { TABLE_LIMITS } from '#shared/files/limits.ts'
import type { ColumnReading, Fault, TableReading } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { openTable } from '../tables/open-table.ts'
import { excerpt, textOf, type Row } from '../tables/sheet.ts'
import { Body } from './body.ts'
import { figureIn } from './cells.ts'
import { withUnit } from './column-unit.ts'
import { columnsOf, ignoredColumns, isFigure, isUnitsRow, withoutHidden } from './header.ts'
import { locate, type Located, type TableChoice } from './locate.ts'
import { learnStyle, type DecimalMark } from './numbers.ts'
import { isBlank, type Column } from './row-cells.ts'
import { brokenNumberingIn, isNumbering } from './skipping.ts'
import { inTimeOrder, joinedCommands } from './sequence.ts'
import { warningsOf } from './warnings.ts'

const MOST_WRONG_ROWS = 100

export const NO_ROWS = m(
  'The table has a header, in row {row}, but no rows below it.',
  'Tabela ma nagłówek w wierszu {row}, ale pod nim nie ma danych.',
)
const NUMBERING = m(
  'Row {row}, “{text}”, looks like the columns’ numbers and was skipped.',
  'Wiersz {row}, „{text}”, wygląda na numery kolumn i został pominięty.',
)
const AT_CELL = m(
  'Row {row}, column {letter} ({header}): {cause}.',
  'Wiersz {row}, kolumna {letter} ({header}): {cause}.',
)
const AT_ROW = m('Row {row}: {cause}.', 'Wiersz {row}: {cause}.')

const CUSTOMARY_MARK: Partial<Record<string, DecimalMark>> = { ';': ',', ',': '.' }

/** The rows under a header, and its columns, each knowing its unit and how its figures are written. */
export function bodyOf(located: Located, mostRows: number): { below: Row[]; columns: Column[]; warnings: Sentence[] } {
  const { sheet, source } = located
  const header = withoutHidden(located.header, sheet)
  const filled = [...sheet.below(header.row, mostRows)].filter((row) => !row.cells.every(isBlank))
  const numbering = new Set(brokenNumberingIn(filled, header))
  const below = filled.filter((row) => !numbering.has(row))
  const next = below[0] && isNumbering(below[0], header) ? 1 : 0
  const [units = null] = below[next] && isUnitsRow(below[next], header) ? below.splice(next, 1) : []
  const named = columnsOf(header, units, (source.format === 'text' && CUSTOMARY_MARK[source.separator]) || null)
  const columns = named.map((column) =>
    isFigure(column) ? withUnit(column, { ...located, header, below, columns: named }) : column,
  )
  for (const { index, style } of columns.filter(isFigure)) {
    for (const row of below) {
      const cell = row.cells[index]
      if (typeof cell === 'string') learnStyle(style, figureIn(cell))
    }
  }
  const warnings = [...numbering]
    .slice(0, 1)
    .map(({ number, cells }) => sentence(NUMBERING, { row: number, text: excerpt(cells.map(textOf).join(' ')) }))
  return { below, columns, warnings }
}

/** Reads a CSV, TXT or XLSX file. A wrong row is part of the reading; a file that cannot be read at all is a `Problem`. */
export function readTable(bytes: Buffer, choice: TableChoice = {}, mostRows: number = TABLE_LIMITS.rows): TableReading {
  const located = locate(openTable(bytes), choice)
  const { sheet, header, source } = located
  const { below, columns, warnings } = bodyOf(located, mostRows)
  const body = new Body(header, columns, source)
  for (const row of below) if (body.wrong < MOST_WRONG_ROWS) body.add(row)
  if (body.rows.every(({ outcome }) => outcome === 'skipped')) throw new Problem(NO_ROWS, { row: header.row.number })
  const ignored = ignoredColumns({ ...header, places: columns }).filter(
    (name) => !columns.some(({ unitsFrom }) => unitsFrom?.includes(name)),
  )
  const above = sheet.head.filter((row) => row.number < header.row.number).flatMap((row) => row.cells.map(textOf))
  return {
    kind: header.kind,
    source,
    title: [...new Set(above)]
      .filter((text) => text !== '')
      .join(' · ')
      .slice(0, 300)
      .toWellFormed(),
    headerRow: header.row.number,
    columns: columns.map(({ letter, header: text, field, inThousands, unitsFrom }) => ({
      letter,
      header: text,
      field,
      inThousands,
      unitsFrom,
    })),
    ignoredColumns: ignored,
    rows: header.kind === 'orders' && body.wrong === 0 ? inTimeOrder(body.rows) : body.rows,
    complete: body.rows.length === below.length,
    warnings: [...warnings, ...body.warnings.slice(0, 10), ...warningsOf({ below, columns, ignored, rows: body.rows })],
  }
}

/** A wrong cell's row and column, and the cause. */
export function tellFault(row: number, { column, cause }: Fault, columns: readonly ColumnReading[]): Sentence {
  const place = column === null ? undefined : columns[column]
  return place
    ? sentence(AT_CELL, { row, letter: place.letter, header: place.header, cause })
    : sentence(AT_ROW, { row, cause })
}

export const refusalsOf = ({ rows, columns }: TableReading): Sentence[] =>
  rows.flatMap((row) => (row.outcome === 'wrong' ? row.faults.map((fault) => tellFault(row.row, fault, columns)) : []))

/** All the rows' commands, or none if a row is wrong. */
export function commandsOf({ rows }: TableReading): CommandInput[] {
  if (rows.some(({ outcome }) => outcome === 'wrong')) return []
  return joinedCommands(rows.flatMap((row) => (row.outcome === 'read' ? [row.command] : [])))
}
