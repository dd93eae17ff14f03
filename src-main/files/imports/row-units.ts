import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { columnLetter, excerpt, folded, textOf, type Row } from '../tables/sheet.ts'
import { OTHER_UNIT } from './cells.ts'
import type { Header } from './header.ts'
import { isBlank, isDash, type Column } from './row-cells.ts'
import { isForeign, isOnlyUnit, unitsIn, type Measure, type Unit } from './units.ts'

interface Table {
  header: Header
  below: readonly Row[]
  columns: readonly Column[]
  measure: Measure
  /** The figures' own header names their unit. */
  isNamed: boolean
}

interface UnitColumn {
  index: number
  name: string
  /** Its header says that it holds this figure's unit, so an unknown word in it is a fault. */
  isStrict: boolean
  /** It follows a column of other figures, and may be theirs. */
  followsOther: boolean
  /** What each of its texts says. */
  says: Map<string, Set<Unit>>
}

const IN_COLUMN = m('in column {letter}, {cause}', 'w kolumnie {letter}: {cause}')
const NO_UNIT = m(
  'column {letter} gives no unit for this row, while other rows are in MWh or toe',
  'kolumna {letter} nie podaje jednostki dla tego wiersza, a inne wiersze są w MWh lub toe',
)
const UNCLEAR = m(
  'column {letter} says “{text}”, which may or may not be this figure’s unit; name the unit in one place, the header or the next column',
  'kolumna {letter} podaje „{text}” i nie wiadomo, czy to jednostka tej liczby; podaj jednostkę w jednym miejscu: w nagłówku albo w następnej kolumnie',
)

const OF_CURRENCY = /^(?:kod )?(?:walut[ay]|wal|currency|ccy|curr|crcy)\b/
const OF_UNIT =
  /^(?:jednostk[ai]|jedn|j ?m|miara|units?|uom)(?: (?:miary|ilosci|wolumenu|of measure))?$|^(?:quantity|volume) unit$/
const OF_MULTIPLE = /^(?:mnoznik|skala|multiplier|scale)$/
const MOST_COLUMNS = 500
/** A column of names or remarks is given up after so many different texts. */
const MOST_TEXTS = 2000

function unitColumnAt(index: number, { header, below, columns, measure }: Table): UnitColumn | null {
  const name = textOf(header.row.cells[index])
  const isStrict = (measure === 'quantity' ? OF_UNIT : OF_CURRENCY).test(folded(name)) || OF_MULTIPLE.test(folded(name))
  const texts = new Set<string>()
  for (const { cells } of below) if (texts.add(textOf(cells[index])).size > MOST_TEXTS) break
  const says = new Map([...texts].filter(isOnlyUnit).map((text) => [text, unitsIn(text, 'label')]))
  const bears = (units: Set<Unit>): boolean =>
    isForeign(units, measure) ||
    (measure === 'quantity' ? units.has('rights') || units.has('thousand') : units.has('zloty'))
  if (!isStrict && !says.values().some(bears)) return null
  const before = columns.find((column) => column.index === index - 1)
  const followsOther =
    !before && below.slice(0, 20).some(({ cells }) => index > 1 && /^\d[\d ,.]*$/.test(textOf(cells[index - 1])))
  return { index, name: excerpt(name), isStrict, followsOther, says }
}

/** True for MWh or toe, false for rights, and undefined where the cell names neither. */
function readUnit({ index, says, isStrict }: UnitColumn, row: Row, measure: Measure): boolean | undefined {
  const [text, letter] = [textOf(row.cells[index]), columnLetter(index)]
  const units = says.get(text) ?? (isStrict ? unitsIn(text, 'label') : new Set<Unit>())
  const isEmpty = isBlank(text) || isDash(text)
  const isUnknown = isStrict && !isEmpty && units.size === 0 && !/^(?:1|985|kontrakt|contract)$/i.test(text)
  if (isUnknown || isForeign(units, measure)) {
    const cause = new Problem(OTHER_UNIT, { text: excerpt(text), measure, isFigure: 'false' }).sentence
    throw new Problem(IN_COLUMN, { letter, cause })
  }
  if (measure !== 'quantity') return undefined
  return units.has('thousand')
    ? true
    : units.has('rights') || (isStrict && !isEmpty && units.size === 0)
      ? false
      : undefined
}

/** Follows the columns that give each row's unit or currency, whatever their headers. */
export function withRowUnits(column: Column, table: Table): Column {
  const { header, columns, measure, isNamed } = table
  const width = Math.min(MOST_COLUMNS, Math.max(header.row.cells.length, column.index + 2))
  const found = Array.from({ length: width }, (_, index) => index)
    .filter((index) => !columns.some((used) => used.index === index))
    .flatMap((index) => unitColumnAt(index, table) ?? [])
  const hasTwin = columns.some(({ field, index }) => field === column.field && index !== column.index)
  const isOthers = ({ index, followsOther }: UnitColumn): boolean =>
    index !== column.index + 1 &&
    (followsOther ? isNamed || found.some((next) => next.index === column.index + 1) : isNamed && hasTwin)
  const sources = found.filter((source) => !isOthers(source))
  if (sources.length === 0) return column
  const inMwh = sources.find(({ says }) => says.values().some((units) => units.has('thousand')))

  function inThousandsIn(row: Row): boolean {
    let stated = isNamed ? column.inThousands : undefined
    for (const source of sources) {
      const said = readUnit(source, row, measure)
      if (said === undefined) continue
      if (said !== (stated ?? (source.followsOther ? column.inThousands : said)))
        throw new Problem(UNCLEAR, {
          letter: columnLetter(source.index),
          text: excerpt(textOf(row.cells[source.index])),
        })
      stated = said
    }
    if (stated === undefined && inMwh && measure === 'quantity' && !column.inThousands)
      throw new Problem(NO_UNIT, { letter: columnLetter(inMwh.index) })
    return stated ?? column.inThousands
  }
  const isTold = sources.some(({ says }) => says.size > 0)
  return {
    ...column,
    inThousandsIn,
    ...(isTold && { unitsFrom: sources.map(({ name, index }) => name || columnLetter(index)) }),
  }
}
