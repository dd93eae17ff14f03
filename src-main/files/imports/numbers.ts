import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { excerpt, textOf, type Cell, type NumberCell } from '../tables/sheet.ts'

export type DecimalMark = ',' | '.'

/** What a column's other figures, or else the file's separator, say about `12,345`. */
export interface NumberStyle {
  decimal: Set<DecimalMark>
  thousands: Set<DecimalMark>
  /** The decimal mark that goes with the file's separator. */
  customary: DecimalMark | null
  /** Some figure has no fraction, so the column is not written with a fixed number of places. */
  hasWhole?: boolean
  /** The first figure that only the file's separator settled. */
  assumed?: string
  /** The figures that were read as the sheet shows them, and not as it stores them. */
  rounded: { stored: number; shown: number }[]
}

const NOT_A_NUMBER = m('“{text}” is not a number', '„{text}” nie jest liczbą')
const IS_A_DATE = m(
  'the cell holds a date or time ({text}), not a number; the spreadsheet may have changed what was typed',
  'komórka zawiera datę lub godzinę ({text}), a nie liczbę; arkusz mógł zamienić wpisaną wartość',
)
const AMBIGUOUS = m(
  '“{text}” is ambiguous: it may mean {large} or {small}; write one of these',
  'zapis „{text}” jest niejednoznaczny: może oznaczać {large} albo {small}; wpisz jedną z tych wartości',
)
const SHORTENED = m(
  '“{text}” was shortened by a spreadsheet and may have lost digits; give the column a number format and save the file again',
  'liczba „{text}” została skrócona przez arkusz i mogła stracić cyfry; nadaj kolumnie format liczbowy i zapisz plik ponownie',
)
const NEGATIVE = m('“{text}” is negative', 'liczba „{text}” jest ujemna')
const TOO_FINE = m(
  '“{text}” {places, plural, =0 {is not a whole number; if the column is in MWh or toe, say so in its header} other {has more than # decimal places}}',
  '„{text}” {places, plural, =0 {nie jest liczbą całkowitą; jeśli kolumna podaje MWh lub toe, wpisz to w nagłówku} other {ma więcej niż # miejsca po przecinku}}',
)

const LONGEST = 60
const PLAIN = /^(\d*)(?:[.,](\d+))?$/
const GROUPED = /^([1-9]\d{0,2}([ .,'])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/
const EXPONENT = /^(\d)(?:[.,](\d+))?(e)([+-]?\d{1,2})$/i
const EITHER_WAY = /^[1-9]\d{0,2}([.,])\d{3}$/

/** One kind of space and apostrophe, and no `,-` for "and no grosze". */
const normalised = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/’/g, "'")
    .replace(/^\+ ?|[.,][-–]$/g, '')

export function learnStyle(style: NumberStyle, figure: string): void {
  style.hasWhole ||= /^[1-9][\d ]*$/.test(figure)
  if (figure.length > LONGEST || !/[.,]/.test(figure) || EITHER_WAY.test(figure)) return
  const text = normalised(figure)
  const [, , thousands, decimal] = GROUPED.exec(text) ?? [text, '', '', PLAIN.test(text) ? /[.,]/.exec(text)?.[0] : '']
  if (thousands === ',' || thousands === '.') style.thousands.add(thousands)
  if (decimal === ',' || decimal === '.') style.decimal.add(decimal)
}

/** A wrong guess here is a thousandfold error, so only plain evidence decides. */
function roleOf(mark: DecimalMark, text: string, places: number, style: NumberStyle): 'thousands' | 'decimal' | null {
  const [decimal, thousands] = [style.decimal.has(mark), style.thousands.has(mark)]
  if (thousands) return decimal ? null : 'thousands'
  if (places < 3 || style.decimal.has(mark === ',' ? '.' : ',')) return null
  if (decimal) return 'decimal'
  // What writes `48` would write `1,25`, and not `1,250`.
  if (style.customary !== mark || text.endsWith(style.hasWhole ? '0' : '000')) return null
  style.assumed ??= text
  return 'decimal'
}

function shifted(digits: string, point: number): [whole: string, fraction: string] {
  const padded = '0'.repeat(Math.max(0, -point)) + digits.padEnd(point, '0')
  return [padded.slice(0, Math.max(0, point)), padded.slice(Math.max(0, point))]
}

function digitsOf(text: string, places: number, style: NumberStyle): [whole: string, fraction: string] | null {
  const mark = EITHER_WAY.exec(text)?.[1] as DecimalMark | undefined
  if (mark) {
    const [before = '', after = ''] = text.split(mark)
    const role = roleOf(mark, text, places, style)
    if (role) return role === 'decimal' ? [before, after] : [before + after, '']
    const small = after.endsWith('0') ? text.replace(/[.,]?0+$/, '') : `${text}0`
    throw new Problem(AMBIGUOUS, { text, large: before + after, small })
  }
  const plain = PLAIN.exec(text)
  if (plain) return text === '' ? null : [plain[1] ?? '', plain[2] ?? '']
  const grouped = GROUPED.exec(text)
  if (grouped) return [(grouped[1] ?? '').replace(/\D/g, ''), grouped[4] ?? '']
  const [, first, rest = '', letter, power] = EXPONENT.exec(text) ?? []
  if (first === undefined) return null
  // Programs write an exact `1e+06`; a spreadsheet writes `1,25E+06` for whatever did not fit the column.
  if (letter === 'E' && first !== '0' && rest.length - Number(power) < places) throw new Problem(SHORTENED, { text })
  return shifted(first + rest, 1 + Number(power))
}

/** Null unless `value` differs from a whole number of steps only by the residue of binary fractions. */
function withoutResidue(value: number, places: number): number | null {
  const steps = Math.round(value * 10 ** places)
  return Math.abs(steps / 10 ** places - value) <= Math.max(1e-7, Math.abs(value) * 1e-14) ? Math.abs(steps) : null
}

/** A computed figure has more places than its format shows, and its sender saw only those. */
function asShown({ value, places: shownPlaces }: NumberCell, places: number, style: NumberStyle): number | null {
  if (shownPlaces === undefined) return null
  const shown = Math.round(Number((value * 10 ** shownPlaces).toPrecision(15))) / 10 ** shownPlaces
  const steps = withoutResidue(shown, places)
  if (steps !== null) style.rounded.push({ stored: Number(value.toPrecision(15)), shown })
  return steps
}

/**
 * A figure that is not negative, in steps of 10^-`places`: grosze for 2, rights in MWh for 3.
 * `figure` is a text cell's text without its unit.
 */
export function readScaled(cell: Cell, figure: string, places: number, style: NumberStyle): number {
  const text = excerpt(textOf(cell))
  if (typeof cell === 'object' && cell.type === 'moment') throw new Problem(IS_A_DATE, { text })
  let steps: number | null
  let negative: boolean
  if (typeof cell === 'object' && cell.type === 'number') {
    steps = withoutResidue(cell.value, places) ?? asShown(cell, places, style)
    negative = cell.value < 0
  } else if (/^[-–—]$/.test(figure)) {
    // The accounting format's zero: `-   zł`.
    return 0
  } else {
    const unsigned = figure.replace(/^[-−–] ?|^\((.*)\)$/, '$1')
    const digits = figure.length > LONGEST ? null : digitsOf(normalised(unsigned), places, style)
    if (!digits) throw new Problem(NOT_A_NUMBER, { text })
    const [whole, fraction] = digits
    if (!/[1-9]/.test(fraction.slice(places))) steps = Number(whole + fraction.slice(0, places).padEnd(places, '0'))
    else steps = whole.length + fraction.length >= 15 ? withoutResidue(Number(`${whole}.${fraction}`), places) : null
    negative = unsigned !== figure
  }
  if (negative && steps !== 0) throw new Problem(NEGATIVE, { text })
  if (steps === null) throw new Problem(TOO_FINE, { text, places })
  return steps
}
