import type { ColumnReading, Fault, Field } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { textOf, type Cell, type Row } from '../tables/sheet.ts'
import type { CellContext, CellReader } from './cells.ts'

export interface Column extends ColumnReading, CellContext {
  /** Its place in the file's rows. */
  index: number
}

const EMPTY = m('the cell is empty', 'komórka jest pusta')
const FORMULA_ERROR = m('the cell holds the formula error {text}', 'komórka zawiera błąd formuły {text}')
const UNCOMPUTED = m(
  'the cell’s formula was saved without its result; open the file in a spreadsheet and save it again',
  'formułę w komórce zapisano bez wyniku; otwórz plik w arkuszu kalkulacyjnym i zapisz go ponownie',
)
const DISAGREES = m(
  'this disagrees with column {letter} ({header}), which holds the same thing; remove one of the two columns',
  'wartość nie zgadza się z kolumną {letter} ({header}), która podaje to samo; usuń jedną z tych kolumn',
)

/** As a spreadsheet in English or Polish saves them in a text file. */
const SAVED_ERROR = /^#(?:N\/[AD]|(?:REF|VALUE|DIV\/0|NUM|NULL|ADR|ARG|DZIEL\/0|LICZBA|ZERO)!|N\/D!|(?:NAME|NAZWA)\?)$/

export const isBlank = (cell: Cell | undefined): cell is undefined | '' => cell === undefined || cell === ''
const isDash = (cell: Cell): boolean => cell === '-' || cell === '–' || cell === '—'

/** One row's cells by field. It gathers the faults, so that every wrong cell of the row is named. */
export class RowCells {
  readonly faults: Fault[] = []
  readonly #row: Row
  readonly #columns: readonly Column[]

  constructor(row: Row, columns: readonly Column[]) {
    this.#row = row
    this.#columns = columns
  }

  /** A dash stands for nothing, as in published tables. */
  optional<Value>(field: Field, reader: CellReader<Value>): Value | undefined {
    return this.#read(field, (cell, context) => (isDash(cell) ? undefined : reader(cell, context)))
  }

  required<Value>(field: Field, reader: CellReader<Value>): Value | undefined {
    const value = this.optional(field, reader)
    if (value === undefined && !this.isWrong(field)) this.fault(field, sentence(EMPTY))
    return value
  }

  fault(field: Field, cause: Sentence): void {
    this.faults.push({ column: this.#columns.findIndex((column) => column.field === field), cause })
  }

  has(field: Field): boolean {
    return this.#columns.some((column) => column.field === field)
  }

  isWrong(field: Field): boolean {
    return this.faults.some(({ column }) => column !== null && this.#columns[column]?.field === field)
  }

  /** A field may have several columns, such as rights and MWh; those that are filled must agree. */
  #read<Value>(field: Field, reader: CellReader<Value | undefined>): Value | undefined {
    let first: { value: Value; column: Column } | undefined
    for (const [place, column] of this.#columns.entries()) {
      const cell = column.field === field ? this.#row.cells[column.index] : undefined
      if (isBlank(cell)) continue
      try {
        if (typeof cell === 'object' && cell.type === 'uncomputed') throw new Problem(UNCOMPUTED)
        if (typeof cell === 'object' ? cell.type === 'error' : SAVED_ERROR.test(cell))
          throw new Problem(FORMULA_ERROR, { text: textOf(cell) })
        const value = reader(cell, column)
        if (value === undefined) continue
        if (!first) first = { value, column }
        else if (JSON.stringify(value) !== JSON.stringify(first.value)) {
          throw new Problem(DISAGREES, { letter: first.column.letter, header: first.column.header })
        }
      } catch (error) {
        if (!(error instanceof Problem)) throw error
        this.faults.push({ column: place, cause: error.sentence })
      }
    }
    return first?.value
  }
}
