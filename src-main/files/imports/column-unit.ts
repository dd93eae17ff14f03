import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { spans } from '../tables/ranges.ts'
import { excerpt, textOf, type Row } from '../tables/sheet.ts'
import type { Located } from './locate.ts'
import { isBlank, type Column } from './row-cells.ts'
import { skipReason } from './skipping.ts'
import { withRowUnits } from './row-units.ts'
import { isForeign, isOnlyUnit, unitsIn, type Measure, type Unit } from './units.ts'

interface Table extends Located {
  below: readonly Row[]
  columns: readonly Column[]
}

/** A text outside the records that may name the figures' unit. */
interface Note {
  text: string
  /** 0 for the sheet's name. */
  row: number
  units: Set<Unit>
  /** It stands over this column, or over the whole table, or where it may mean other figures. */
  reach: 'column' | 'table' | 'unclear'
}

const IN_HEADER = m(
  'Row {row}, column {letter} ({header}): Parkiet reads money in złoty, and quantities in rights, MWh or toe. Convert the column.',
  'Wiersz {row}, kolumna {letter} ({header}): Parkiet czyta kwoty w złotych, a ilości w prawach, MWh albo toe. Przelicz tę kolumnę.',
)
const IN_NOTE = m(
  '{row, plural, =0 {The sheet’s name} other {Row {row}}} says “{text}”, but Parkiet reads money in złoty, and quantities in rights, MWh or toe. Convert column {letter} ({header}) if that is its unit, and delete those words.',
  '{row, plural, =0 {Nazwa arkusza} other {Wiersz {row}}} podaje „{text}”, a Parkiet czyta kwoty w złotych, ilości zaś w prawach, MWh albo toe. Jeśli to jednostka kolumny {letter} ({header}), przelicz ją; potem usuń te słowa.',
)
const UNCLEAR = m(
  '{row, plural, =0 {The sheet’s name} other {Row {row}}} says “{text}”, which may or may not be the unit of column {letter} ({header}). Add “(MWh)”, “(toe)” or “(rights)” to its header.',
  '{row, plural, =0 {Nazwa arkusza} other {Wiersz {row}}} podaje „{text}” i nie wiadomo, czy to jednostka kolumny {letter} ({header}). Dopisz w jej nagłówku „(MWh)”, „(toe)” albo „(prawa)”.',
)

const FOOTER_ROWS = 30
/** `od 5 MWh` is a figure; `2017 MWh` ends a title. */
const FIGURE_WITH_UNIT = /(?<![\d.-])(?!20\d\d\b)\d[\d ,]*(?:mwh|toe)/i

const filledIn = ({ cells }: Row): { index: number; text: string }[] =>
  cells.flatMap((cell, index) => (isBlank(cell) ? [] : { index, text: textOf(cell) }))

function noteOf(text: string, row: number, reach: Note['reach']): Note {
  const units = unitsIn(text, isOnlyUnit(text) ? 'label' : 'prose')
  return { text, row, units, reach: FIGURE_WITH_UNIT.test(text) ? 'unclear' : reach }
}

/** The row just over the header may be a band, whose cells each speak of the columns under them. */
function notesAbove({ index: own }: Column, { sheet, header }: Table): Note[] {
  const start = header.row.cells.findIndex((cell) => !isBlank(cell))
  return sheet.head
    .filter(({ number }) => number < header.row.number)
    .flatMap((row) => {
      const filled = filledIn(row).slice(0, 100)
      const isBand = row.number === header.row.number - 1
      const hasOwnBand = filled.some(({ index, text }) => index === own && !/\d/.test(text))
      return filled.flatMap(({ index, text }, place) => {
        const merge = row.merges?.find((range) => spans(range, index))
        const follows = /:$|^(?:jednostk|unit|walut|currency)/i.test(filled[place - 1]?.text ?? '')
        if (!isBand || follows || index <= start) return noteOf(text, row.number, 'table')
        if (merge ? spans(merge, own) : index === own) return noteOf(text, row.number, 'column')
        return hasOwnBand || (merge && filled.length > 1) ? [] : noteOf(text, row.number, 'unclear')
      })
    })
}

/** Footnotes, the labels of totals, and headings between the rows. */
function notesBelow({ below, header, columns }: Table): Note[] {
  const isNote = (row: Row, place: number): boolean =>
    (place >= below.length - FOOTER_ROWS || columns.some(({ index }) => isBlank(row.cells[index]))) &&
    ['remark', 'total'].includes(skipReason(row, header, columns, true) ?? '')
  return below.filter(isNote).flatMap((row) =>
    filledIn(row)
      // A total's own figure and unit say nothing of the other rows.
      .filter(({ text }, place) => place === 0 || !(/^\d/.test(text) || isOnlyUnit(text)) || filledIn(row).length === 2)
      .filter(({ text }) => !/^[\d\s.,]+\p{L}{0,3}$/u.test(text))
      .map(({ text }) => noteOf(text, row.number, 'unclear')),
  )
}

const namesOwnUnit = (units: ReadonlySet<Unit>, measure: Measure): boolean =>
  measure === 'quantity' ? units.has('rights') || units.has('thousand') : units.has('zloty')

/** A column of figures with its unit, from wherever the file gives it. One that cannot be followed refuses the file. */
export function withUnit(column: Column, table: Table): Column {
  const { field, letter, header } = column
  const measure: Measure = field === 'quantity' ? 'quantity' : field === 'amount' ? 'money' : 'price'
  const own = unitsIn(header, 'label')
  if (isForeign(own, measure)) throw new Problem(IN_HEADER, { row: table.header.row.number, letter, header })

  const sheetName = table.source.format === 'xlsx' ? [noteOf(table.source.sheet, 0, 'table')] : []
  const all = [...notesAbove(column, table), ...sheetName, ...notesBelow(table)]
  const band = all.filter(({ reach, units }) => reach === 'column' && namesOwnUnit(units, measure))
  const isNamed = namesOwnUnit(own, measure)
  const at = ({ row, text }: Note): Record<string, string | number> => ({ row, text: excerpt(text), letter, header })
  for (const note of all) {
    // `Limit (zł)` outweighs a title's euro, but may still be in its thousands.
    const isOutweighed = (isNamed || band.length > 0) && note.reach !== 'column'
    const units = isOutweighed ? note.units.intersection(new Set(['money-multiple', 'quantity-multiple'])) : note.units
    if (isForeign(units, measure)) throw new Problem(IN_NOTE, at(note))
  }

  const notes = measure !== 'quantity' || isNamed ? [] : band.length > 0 ? band : all
  const inMwh = notes.filter(({ units }) => units.has('thousand'))
  const isClear = inMwh.some(({ reach }) => reach !== 'unclear') && !notes.some(({ units }) => units.has('rights'))
  const inThousands = measure === 'quantity' && (own.has('thousand') || isClear)
  const settled = withRowUnits({ ...column, inThousands }, { ...table, measure, isNamed })
  if (inMwh[0] && !isClear && !settled.unitsFrom) throw new Problem(UNCLEAR, at(inMwh[0]))
  return settled
}
