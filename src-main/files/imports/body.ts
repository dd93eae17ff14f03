import type { Fault, RowCommand, RowReading, SkipReason, TableSource } from '#shared/files/reading.ts'
import { amountInGrosze, printGrosze } from '#shared/money.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { columnLetter, excerpt, textOf, type Row } from '../tables/sheet.ts'
import { figureIn, money } from './cells.ts'
import { isFigure, type Header } from './header.ts'
import { KINDS } from './kinds.ts'
import { isBlank, RowCells, type Column } from './row-cells.ts'
import { shapeOf, skipReason, type Shape } from './skipping.ts'

const TWICE = m(
  '{key} stands also in row {row}, with different figures; keep one of the two rows',
  '{key} występuje też w wierszu {row}, z innymi danymi; zostaw jeden z tych wierszy',
)
const SPILLED = m(
  '“{text}” has slipped into column {letter}: a cell with “{separator}” in it, such as a decimal comma, must be in quotation marks',
  'wartość „{text}” przesunęła się do kolumny {letter}: komórkę ze znakiem „{separator}”, np. z przecinkiem dziesiętnym, trzeba ująć w cudzysłów',
)
const FOOTER = m(
  '“{text}” looks more like a heading or a footer than a member’s code; delete the row, or if it is a member, move it to the top',
  '„{text}” wygląda raczej na śródtytuł albo stopkę niż na kod członka; usuń ten wiersz, a jeśli to członek, przenieś go na początek',
)
const SKIPPED = m(
  'Row {row}, “{text}”, {why, select, total {holds the sum of the rows above it and was skipped as a total} other {stands apart from the table and was skipped as a remark}}.',
  'Wiersz {row}, „{text}”, {why, select, total {podaje sumę wierszy nad nim i został pominięty jako podsumowanie} other {stoi poza tabelą i został pominięty jako dopisek}}.',
)
const WRONG_TOTAL = m(
  'Row {row} gives a total of {stated}, but the rows above it add up to {sum}. Check that the file is whole.',
  'Wiersz {row} podaje sumę {stated}, a wiersze nad nim dają {sum}. Sprawdź, czy plik jest kompletny.',
)

const anyAmount = money(0, Number.MAX_SAFE_INTEGER)

/** An unquoted separator inside a cell shifts the rest of the row, and would turn 980,50 into 980. */
export function shiftedCellFault(
  { cells }: Row,
  header: Header,
  columns: readonly Column[],
  source: TableSource,
): Fault | null {
  if (source.format !== 'text' || source.separator === '\t') return null
  const names = header.row.cells
  const fault = (index: number, column: number | null): Fault => ({
    column,
    cause: sentence(SPILLED, {
      text: excerpt(textOf(cells[index])),
      letter: columnLetter(index),
      separator: source.separator,
    }),
  })
  const isSplit = (column: Column): boolean =>
    isFigure(column) &&
    (cells.length > names.length || isBlank(names[column.index + 1])) &&
    !columns.some((next) => next.index === column.index + 1 && isFigure(next)) &&
    /^\d[\d.]*$/.test(figureIn(textOf(cells[column.index + 1])))
  const split = source.separator === ',' ? columns.find(isSplit) : undefined
  if (split) return fault(split.index + 1, columns.indexOf(split))
  const beyond = cells.findIndex((cell, index) => index >= names.length && !isBlank(cell))
  return beyond < 0 ? null : fault(beyond, null)
}

/** Null for what may happen twice. A member's code is the same in any letter case. */
function keyOf(command: RowCommand): string[] | null {
  if (command.cmd === 'index.record') return [command.date]
  if (command.cmd === 'member.add') return [command.id.toUpperCase()]
  const member = command.member.toUpperCase()
  if (command.cmd === 'clearing.limit') return [member]
  if (command.cmd === 'clearing.holding') return [member, command.instrument.toUpperCase()]
  if (command.cmd === 'member.accounts') return [member, command.accounts[0].name]
  if (command.cmd === 'broker.add') return [member, command.name.toUpperCase()]
  if (command.cmd !== 'order.place') return null
  return [member, command.id, ...(command.at?.match(/^\d{4}-\d\d-\d\d/) ?? [])]
}

const isSame = (a: RowCommand, b: RowCommand): boolean =>
  JSON.stringify(a).toUpperCase() === JSON.stringify(b).toUpperCase()

/** Reads the rows below a header one by one, remembering the keys and the sum so far. */
export class Body {
  readonly rows: RowReading[] = []
  readonly warnings: Sentence[] = []
  wrong = 0
  readonly #header: Header
  readonly #columns: readonly Column[]
  readonly #source: TableSource
  readonly #seen = new Map<string, { row: number; command: RowCommand }>()
  /** How the codes so far look. A footer shows by looking otherwise. */
  readonly #shapes = new Set<Shape>()
  #lastRow = 0
  #sum = 0n
  #sumAtLastTotal: bigint | null = null
  #afterTotal = false

  constructor(header: Header, columns: readonly Column[], source: TableSource) {
    this.#header = header
    this.#columns = columns
    this.#source = source
  }

  add(row: Row): void {
    const shown = { row: row.number, cells: this.#columns.map(({ index }) => excerpt(textOf(row.cells[index]))) }
    const cells = new RowCells(row, this.#columns)
    const read = this.#skipped(row, cells) ?? this.#read(row, cells)
    this.#lastRow = row.number
    this.#afterTotal = typeof read === 'string' && (this.#afterTotal || read === 'total')
    if (typeof read === 'string') this.rows.push({ ...shown, outcome: 'skipped', why: read })
    else if (read) this.rows.push({ ...shown, outcome: 'read', command: read })
    else {
      this.wrong++
      this.rows.push({ ...shown, outcome: 'wrong', faults: cells.faults })
    }
  }

  /** A row that may be a footer or a record is not skipped, and gets a fault. */
  #skipped(row: Row, cells: RowCells): SkipReason | null {
    const reason = skipReason(row, this.#header, this.#columns, this.#afterTotal)
    if (reason === 'total') return this.#total(row, true)
    if (reason !== null && reason !== 'maybe-total') return reason
    if (reason && this.#total(row, false)) return 'total'

    const [field = 'member'] = KINDS[this.#header.kind].key
    const label = textOf(row.cells[this.#columns.find((column) => column.field === field)?.index ?? -1])
    const shape = field === 'date' ? 'code' : shapeOf(label)
    if (shape === 'code' || this.#shapes.has(shape)) {
      this.#shapes.add(shape)
      return null
    }
    const last = this.rows.at(-1)
    const isApart =
      last !== undefined &&
      (row.number > this.#lastRow + 1 || this.#afterTotal || (last.outcome === 'skipped' && last.why === 'remark'))
    const isAlone = row.cells.filter((cell) => !isBlank(cell)).length === 1
    const isRemark = isApart && isAlone && this.#seen.size > 0
    if (isRemark || (shape === 'words' && this.#seen.size > 1 && this.#total(row, false))) {
      const why = isRemark ? 'remark' : 'total'
      this.warnings.push(sentence(SKIPPED, { row: row.number, text: excerpt(label), why }))
      return why
    }
    const isOdd =
      ((isApart || reason !== null || label.endsWith(':')) && this.#seen.size > 0) ||
      (isAlone && this.#columns.length + this.#seen.size > 1)
    if (shape === 'words' && isOdd) cells.fault(field, sentence(FOOTER, { text: excerpt(label) }))
    else this.#shapes.add(shape)
    return null
  }

  #read(row: Row, cells: RowCells): RowCommand | SkipReason | null {
    const spilled = shiftedCellFault(row, this.#header, this.#columns, this.#source)
    if (spilled) cells.faults.push(spilled)
    const kind = KINDS[this.#header.kind]
    const command = cells.faults.length > 0 ? null : kind.read(cells)
    if (command === 'outcome') return command
    if (!command || cells.faults.length > 0) return null
    if (command.cmd === 'clearing.limit') this.#sum += amountInGrosze(command.amount)
    const key = keyOf(command)
    if (!key) return command
    const earlier = this.#seen.get(key.join('\n'))
    if (!earlier) {
      this.#seen.set(key.join('\n'), { row: row.number, command })
      return command
    }
    if (isSame(earlier.command, command)) return 'repeat'
    cells.fault(kind.key.at(-1) ?? 'member', sentence(TWICE, { key: key.join(' / '), row: earlier.row }))
    return null
  }

  /** Only money adds up across rows; a total of it shows whether the file is whole. */
  #total(row: Row, certain: boolean): 'total' | null {
    // A total is read by itself: it has no unit beside it, and its rounding is nobody's limit.
    const bare = this.#columns.map((column) => ({
      ...column,
      inThousandsIn: undefined,
      style: { ...column.style, rounded: [] },
    }))
    const stated = new RowCells(row, bare).optional('amount', anyAmount)
    if (stated === undefined) return certain ? 'total' : null
    const fits = [this.#sum, this.#sum - (this.#sumAtLastTotal ?? 0n)].includes(amountInGrosze(stated))
    if (!certain && (!fits || this.#seen.size === 0)) return null
    if (!fits && this.wrong === 0 && this.#seen.size > 0) {
      this.warnings.push(
        sentence(WRONG_TOTAL, { row: row.number, stated: { money: stated }, sum: { money: printGrosze(this.#sum) } }),
      )
    }
    this.#sumAtLastTotal = this.#sum
    return 'total'
  }
}
