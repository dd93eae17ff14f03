import { FIGURE_FIELDS, type ColumnReading, type Fault, type Field } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { spans } from '../tables/ranges.ts'
import { columnLetter, textOf, type Cell, type Row } from '../tables/sheet.ts'
import type { CellContext, CellReader } from './cells.ts'

export interface Column extends ColumnReading, CellContext {
  /** Its place in the file's rows. */
  index: number
  /** Where other columns give each row's unit: whether that is MWh or toe. Throws if it cannot be followed. */
  inThousandsIn?: (row: Row) => boolean
}

const EMPTY = m('the cell is empty', 'komórka jest pusta')
const FORMULA_ERROR = m('the cell holds the formula error {text}', 'komórka zawiera błąd formuły {text}')
const UNCOMPUTED = m(
  'the cell’s formula was saved without its result; open the file in a spreadsheet and save it again',
  'formułę w komórce zapisano bez wyniku; otwórz plik w arkuszu kalkulacyjnym i zapisz go ponownie',
)
const MERGED_DOWN = m(
  'the cell is merged with row {row}, so the figure may be each row’s or their sum; give each row its own',
  'komórka jest scalona z wierszem {row}, więc liczba może dotyczyć każdego wiersza albo ich sumy; wpisz ją w każdym osobno',
)
const MERGED_ACROSS = m(
  'the cell is merged with column {letter}; give each column its own value',
  'komórka jest scalona z kolumną {letter}; wpisz wartość w każdej kolumnie osobno',
)
const DISAGREES = m(
  'this disagrees with column {letter} ({header}), which holds the same thing; remove one of the two columns',
  'wartość nie zgadza się z kolumną {letter} ({header}), która podaje to samo; usuń jedną z tych kolumn',
)

/** As a spreadsheet in English or Polish saves them in a text file. */
const SAVED_ERROR = /^#(?:N\/[AD]|(?:REF|VALUE|DIV\/0|NUM|NULL|ADR|ARG|DZIEL\/0|LICZBA|ZERO)!|N\/D!|(?:NAME|NAZWA)\?)$/

export const isBlank = (cell: Cell | undefined): cell is undefined | '' => cell === undefined || cell === ''
export const isDash = (cell: Cell): boolean => cell === '-' || cell === '–' || cell === '—'

/** A price or a date holds for each row that it is merged over. An amount may be their sum. */
function requireOwnCell({ merges, number, cells }: Row, { index, field }: Column): void {
  const merge = merges?.find((range) => spans(range, index))
  if (!merge || isBlank(cells[merge.left])) return
  if (merge.left < index) throw new Problem(MERGED_ACROSS, { letter: columnLetter(merge.left) })
  if (merge.top < number && (field === 'amount' || field === 'quantity'))
    throw new Problem(MERGED_DOWN, { row: merge.top })
}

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
    const isFigure = FIGURE_FIELDS.includes(field)
    return this.#read(field, (cell, context) =>
      isDash(isFigure ? cell : textOf(cell)) ? undefined : reader(cell, context),
    )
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
      if (column.field !== field) continue
      const cell = this.#row.cells[column.index]
      try {
        requireOwnCell(this.#row, column)
        if (isBlank(cell)) continue
        if (typeof cell === 'object' && cell.type === 'uncomputed') throw new Problem(UNCOMPUTED)
        if (typeof cell === 'object' ? cell.type === 'error' : SAVED_ERROR.test(cell))
          throw new Problem(FORMULA_ERROR, { text: textOf(cell) })
        const inThousands = column.inThousandsIn?.(this.#row) ?? column.inThousands
        const value = reader(cell, { inThousands, style: column.style })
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
