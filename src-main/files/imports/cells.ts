import { printGrosze, type Amount } from '#shared/money.ts'
import { Problem } from '#shared/problem.ts'
import { formatNumber } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { sentence } from '#shared/text/translate.ts'
import { SIDES, VALIDITIES, type Side, type Validity } from '#shared/vocabulary.ts'
import { excerpt, folded, textOf, type Cell } from '../tables/sheet.ts'
import { readScaled, type NumberStyle } from './numbers.ts'
import { isForeign, unitsIn, type Measure } from './units.ts'

/** What a cell's column says about it. */
export interface CellContext {
  inThousands: boolean
  style: NumberStyle
}

/** Reads a cell that is not empty, or throws a {@link Problem} that says why it cannot be read. */
export type CellReader<Value> = (cell: Cell, context: CellContext) => Value

const IS_A_DATE = m(
  'the cell holds a date or time ({text}), not text; the spreadsheet may have changed what was typed',
  'komórka zawiera datę lub godzinę ({text}), a nie tekst; arkusz mógł zamienić wpisaną wartość',
)
const LOST_LETTER = m(
  'a letter of “{text}” was lost when the file was saved',
  'w „{text}” brakuje litery, która przepadła przy zapisywaniu pliku',
)
const CONTROL = m(
  '“{text}” holds a line break or a control character',
  '„{text}” zawiera podział wiersza albo znak sterujący',
)
const TOO_LONG = m('“{text}” is longer than {most} characters', '„{text}” ma więcej niż {most} znaków')
const SHORTENED = m(
  '“{text}” was shortened by a spreadsheet; give the column the text format and type it again',
  'wartość „{text}” została skrócona przez arkusz; nadaj kolumnie format tekstowy i wpisz ją ponownie',
)
export const OTHER_UNIT = m(
  '“{text}” is not {isFigure, select, true {a number in } other {}}{measure, select, money {złoty} price {złoty per MWh or toe} other {rights, MWh or toe}}; convert the figure',
  '„{text}” {isFigure, select, true {nie jest liczbą} other {nie oznacza wartości}} w {measure, select, money {złotych} price {złotych za MWh lub toe} other {prawach, MWh ani toe}}; przelicz tę wartość',
)
const ZERO = m('“{text}” must be more than zero', 'wartość „{text}” musi być większa od zera')
const TOO_LARGE = m(
  '“{text}” is more than the greatest allowed, {most}',
  '„{text}” przekracza największą dozwoloną wartość, {most}',
)
const TOO_MANY_RIGHTS = m('{most} rights', '{most} praw')
const NOT_A_SIDE = m(
  '“{text}” is not a side; write buy or sell (K or S)',
  '„{text}” nie jest stroną zlecenia; wpisz kupno albo sprzedaż (K albo S)',
)
const NOT_A_VALIDITY = m(
  '“{text}” is not a validity; write {known}',
  '„{text}” nie jest rodzajem ważności; wpisz: {known}',
)

function words(cell: Cell, forbidden: RegExp, most: number): string {
  const text = textOf(cell)
  if (typeof cell === 'object' && cell.type === 'moment') throw new Problem(IS_A_DATE, { text })
  if (text.length > most) throw new Problem(TOO_LONG, { text: excerpt(text), most })
  if (text.includes('\ufffd')) throw new Problem(LOST_LETTER, { text: excerpt(text) })
  if (forbidden.test(text)) throw new Problem(CONTROL, { text: excerpt(text) })
  return text
}

export const name: CellReader<string> = (cell) => words(cell, /[^\P{Cc}\n\t]/u, 200)

export const longText: CellReader<string> = (cell) => words(cell, /[^\P{Cc}\n\t]/u, 500)

export const code: CellReader<string> = (cell) => {
  const text = words(cell, /\p{Cc}/u, 64)
  const rounded = typeof cell === 'object' && cell.type === 'number' && cell.value >= 1e15
  if (rounded || /^\d[.,]\d+E\+\d\d$/.test(text)) throw new Problem(SHORTENED, { text })
  return text
}

const CURRENCY = /^(?:pln|z[łl])\s?|\s?(?:pln|z[łl](?:otych)?)\.?(?:\s?\/\s?(?:mwh|toe))?$/gi
const QUANTITY_UNIT = /\s?(?:(mwh|(?<![km])toe)|kwh|szt\.?|praw[ao]?|rights?|kontr(?:\.|akt\S*)|contracts?)$/i

/** A text cell's figure without the unit beside it. */
export const figureIn = (text: string): string => text.replace(CURRENCY, '').replace(QUANTITY_UNIT, '').trim()

/** A unit that is typed beside the figure, or that only the cell's format shows. */
function requireOwnUnit(cell: Cell, figure: string, measure: Measure): void {
  const isNumber = typeof cell === 'object' && cell.type === 'number'
  const words = (isNumber ? cell.unit : /[\p{L}\p{Sc}%]/u.test(figure) && textOf(cell)) || ''
  if (words === '') return
  const units = unitsIn(words, 'label')
  // A format that shows thousands names them, and the number itself is whole.
  const isScaled = isNumber && cell.scale !== undefined
  const isUnknown = isNumber && !isScaled && (measure !== 'quantity' || words.replace(QUANTITY_UNIT, '') !== '')
  if (isScaled ? units.has('currency') : isUnknown || isForeign(units, measure))
    throw new Problem(OTHER_UNIT, { text: excerpt(textOf(cell)), measure, isFigure: 'true' })
}

/** `least` and `most` are in grosze (NUM-1, NUM-4). */
export function money(least: 0 | 1, most: number): CellReader<Amount> {
  return (cell, { style }) => {
    const text = textOf(cell)
    const figure = text.replace(CURRENCY, '').trim()
    requireOwnUnit(cell, figure, least === 0 ? 'money' : 'price')
    const grosze = readScaled(cell, figure, 2, style)
    if (grosze < least) throw new Problem(ZERO, { text })
    if (grosze > most) throw new Problem(TOO_LARGE, { text, most: { money: most } })
    return printGrosze(grosze)
  }
}

/** A unit in the cell itself overrides the header's. */
export function countsThousands(cell: Cell, context: CellContext): boolean {
  const isNumber = typeof cell === 'object' && cell.type === 'number'
  // Such a format makes MWh of a number of rights.
  if (isNumber && cell.scale) return false
  const unit = QUANTITY_UNIT.exec(isNumber ? (cell.unit ?? '') : textOf(cell))
  return unit ? unit[1] !== undefined : context.inThousands
}

/** `least` and `most` are in rights (NUM-1, NUM-4). */
export function quantity(least: 0 | 1, most: number): CellReader<number> {
  return (cell, context) => {
    const text = textOf(cell)
    const figure = text.replace(QUANTITY_UNIT, '').trim()
    requireOwnUnit(cell, figure, 'quantity')
    const rights = readScaled(cell, figure, countsThousands(cell, context) ? 3 : 0, context.style)
    if (rights < least) throw new Problem(ZERO, { text })
    if (rights <= most) return rights
    throw new Problem(TOO_LARGE, { text, most: sentence(TOO_MANY_RIGHTS, { most: formatNumber('pl', most) }) })
  }
}

export function dictionary<Word extends string>(
  all: readonly Word[],
  spellings: (word: Word) => string[],
): Map<string, Word> {
  return new Map(all.flatMap((word) => [word, ...spellings(word)].map((spelling) => [folded(spelling), word] as const)))
}

const SIDE_WORDS = dictionary(SIDES, (side) =>
  side === 'buy'
    ? ['k', 'b', 'kupno', 'kupna', 'kup', 'zakup', 'bid']
    : ['s', 'sprzedaż', 'sprzedaży', 'sprzedaj', 'ask'],
)

export const side: CellReader<Side> = (cell) => {
  const known = SIDE_WORDS.get(folded(textOf(cell)))
  if (known) return known
  throw new Problem(NOT_A_SIDE, { text: excerpt(textOf(cell)) })
}

/** Beside the desk's own terms: the rulebooks' names, and brokers' abbreviations. */
const VALIDITY_NAMES: Record<Validity, string[]> = {
  expiry: ['do końca okresu notowań', 'do wygaśnięcia', 'good till expiry', 'gte'],
  date: ['do daty', 'good till date', 'gtd'],
  day: ['dzień', 'dzienna', 'do końca dnia', 'rod'],
  timed: ['czasowa', 'do czasu', 'do godziny', 'time'],
  auction: ['na aukcję', 'aukcja', 'fixing', 'na fixing'],
  phase: ['faza sesji', 'faza', 'przypisane do fazy sesji', 'do końca fazy', 'session'],
  fak: ['zrealizuj i anuluj', 'wia', 'ioc'],
  fok: ['zrealizuj lub anuluj', 'wla'],
}
const VALIDITY_WORDS = dictionary(VALIDITIES, (word) => [
  ...Object.values(TERMS[`validity.${word}`]),
  ...VALIDITY_NAMES[word],
])

export const validity: CellReader<Validity> = (cell) => {
  const text = excerpt(textOf(cell))
  const bare = folded(
    textOf(cell)
      .slice(0, 200)
      .replace(/\(.*\)$/, ''),
  ).replace(/^(?:zlecenie )?(?:typu |wazne )?| order$/g, '')
  const known = VALIDITY_WORDS.get(bare)
  if (known) return known
  throw new Problem(NOT_A_VALIDITY, { text, known: { anyOf: VALIDITIES.map((word) => `validity.${word}` as const) } })
}
