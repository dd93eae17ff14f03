import type { Fault, RowCommand, RowReading, TableSource } from '#shared/files/reading.ts'
import { amountInGrosze, printGrosze } from '#shared/money.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { columnLetter, excerpt, textOf, type Row } from '../tables/sheet.ts'
import { figureIn, money } from './cells.ts'
import { isFigure, type Header } from './header.ts'
import { KINDS } from './kinds.ts'
import { isBlank, RowCells, type Column } from './row-cells.ts'
import { skipReason } from './skipping.ts'

const TWICE = m(
  '{key} stands also in row {row}, with different figures; keep one of the two rows',
  '{key} występuje też w wierszu {row}, z innymi danymi; zostaw jeden z tych wierszy',
)
const SPILLED = m(
  '“{text}” has slipped into column {letter}: a cell with “{separator}” in it, such as a decimal comma, must be in quotation marks',
  'wartość „{text}” przesunęła się do kolumny {letter}: komórkę ze znakiem „{separator}”, np. z przecinkiem dziesiętnym, trzeba ująć w cudzysłów',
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

function keyOf(command: RowCommand): string {
  if (command.cmd === 'member.add') return command.id
  if (command.cmd === 'clearing.limit') return command.member
  return `${command.member}\n${command.cmd === 'order.place' ? command.id : command.instrument}`
}

/** Reads the rows below a header one by one, remembering the keys and the sum so far. */
export class Body {
  readonly rows: RowReading[] = []
  readonly warnings: Sentence[] = []
  wrong = 0
  readonly #header: Header
  readonly #columns: readonly Column[]
  readonly #source: TableSource
  readonly #seen = new Map<string, { row: number; command: RowCommand }>()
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
    const reason = skipReason(row, this.#header, this.#columns, this.#afterTotal)
    const why = reason === 'total' || reason === 'maybe-total' ? this.#total(row, reason === 'total') : reason
    if (why) {
      this.#afterTotal ||= why === 'total'
      this.rows.push({ ...shown, outcome: 'skipped', why })
      return
    }
    this.#afterTotal = false
    const cells = new RowCells(row, this.#columns)
    const spilled = shiftedCellFault(row, this.#header, this.#columns, this.#source)
    const command = spilled ? null : KINDS[this.#header.kind].read(cells)
    const faults = spilled ? [spilled] : cells.faults
    if (command && faults.length === 0) {
      const key = keyOf(command)
      const earlier = this.#seen.get(key)
      if (command.cmd === 'clearing.limit') this.#sum += amountInGrosze(command.amount)
      if (!earlier) {
        this.#seen.set(key, { row: row.number, command })
        this.rows.push({ ...shown, outcome: 'read', command })
        return
      }
      if (JSON.stringify(earlier.command) === JSON.stringify(command)) {
        this.rows.push({ ...shown, outcome: 'skipped', why: 'repeat' })
        return
      }
      cells.fault(
        KINDS[this.#header.kind].key.at(-1) ?? 'member',
        sentence(TWICE, { key: key.replace('\n', ' / '), row: earlier.row }),
      )
    }
    this.wrong++
    this.rows.push({ ...shown, outcome: 'wrong', faults })
  }

  /** Only money adds up across rows; a total of it shows whether the file is whole. */
  #total(row: Row, certain: boolean): 'total' | null {
    const stated = new RowCells(row, this.#columns).optional('amount', anyAmount)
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
