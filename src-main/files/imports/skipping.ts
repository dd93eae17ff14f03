import type { SkipReason } from '#shared/files/reading.ts'
import { columnLetter, folded, textOf, type Cell, type Row } from '../tables/sheet.ts'
import type { Header } from './header.ts'
import { KINDS } from './kinds.ts'
import { isBlank, type Column } from './row-cells.ts'
import { isOnlyUnit } from './units.ts'

const MAY_BE_TOTAL = /raze|og[oó][lł]|[lł][aą]cz|sum|total|wynik|result|[sś]redni|average|mean|saldo|przenies/i
/** Labels that cannot be a member's code. */
const SURELY_TOTAL =
  /^(?:razem|ogolem|lacznie|laczn[aey]|podsumowanie|sub ?total|grand total|srednia|average|overall result|wynik (?:koncowy|calkowity|ogolny)|[dz]o? przeniesienia)\b|^(?:suma?|totals?) (?:of |all )?(?:koncow|czesciow|calkowit|kontroln|ogol|limit|kwot|wszyst|czlonk|stron|amount|member|page|for |dla )| (?:ogolem|lacznie|razem)$/
const HAS_TOTAL = /\b(?:suma?|totals?|razem|ogolem|saldo)\b/
/** SAP marks its totals with stars. */
const TOTAL_SIGN = /^(?:\*{1,4}|[Σ∑])$/
const STARRED = /^\*{1,4} /
const PERHAPS_TOTAL = /^(?:suma?|totals?|wynik|result|mean)(?: pln| zl)?$/
/** Excel's subtotals: `ALFA Suma`. */
const SUBTOTAL = /^(?:suma?|total) | (?:suma|razem|total)$/
const REMARK =
  /^(?:#\s|```|[-=_*]{3,}$|(?:sporz[aą]dzi[lł]a?|zatwierdzi[lł]a?|wygenerowano|wydrukowano|data wydruku|uwag[ai]|[zź]r[oó]d[lł]o|strona|generated|exported|printed|prepared|notes?|source|page)[:\s])/i

/** These open a footer whatever stands beside them. */
const FOOTER =
  /^(?:(?:liczba|ilosc|number of|no of) (?:czlonk|pozycji|rekord|wierszy|maklerow|kont|zlecen|member|row|record|item|broker|account|order)|(?:liczba|ilosc|count|data|date|maksimum|maximum|minimum)$|stan na |as (?:of|at) |(?:sporzadzil|zatwierdzil|sprawdzil|opracowal|wydrukowal)a?\b|(?:wygenerowano|wydrukowano|podpis)\b|(?:prepared|approved|generated|printed) (?:by|on)\b|data (?:wydruku|sporzadzenia|raportu)|koniec(?:$| raportu| zestawienia| wydruku)|end of |(?:strona|page) \d|\d+ (?:rows?|records?|wiersz\w*|rekord\w*|pozycj\w*|czlonkow|members)\b)/
const COLUMN_NUMBER = /^(?:kol\.? ?|col\.? ?|[-([] ?)?0?(\d{1,2}|[a-zA-Z]|[IVX]+)(?:\.| ?[-)\]]| ?[=(].*)?$/
const ROMAN = 'I II III IV V VI VII VIII IX X XI XII XIII XIV XV'.split(' ')

const markIn = (cell: Cell | undefined): string => COLUMN_NUMBER.exec(textOf(cell))?.[1] ?? ''

/** Official tables number their columns under the header: `1 2 3=1+2`, or `a b c`. */
export function isNumbering({ cells }: Row, { places, kind }: Header): boolean {
  if (!places.every(({ index }) => COLUMN_NUMBER.test(textOf(cells[index])))) return false
  const marks = cells.filter((cell) => !isBlank(cell)).map(markIn)
  const runs = (markAt: (place: number) => string | undefined): boolean =>
    marks.every((mark, place) => mark === markAt(place))
  const hasFigures = kind !== 'members' && kind !== 'accounts'
  return (
    marks.length > 1 &&
    (runs((place) => String(place + 1)) ||
      runs(String) ||
      runs((place) => ROMAN[place]) ||
      runs((place) => columnLetter(place).toLowerCase()) ||
      ((hasFigures || marks.length > 2) && runs(columnLetter)))
  )
}

const MARK_STYLES = [/^[0-4]?\d$/, /^[IVX]+$/, /^[a-z]$/]

/**
 * Columns that were deleted or moved leave the numbers as `1 2 5 4`. Such a row could be a record,
 * so it counts only at the top, and only if no other row has a code of that style.
 */
export function brokenNumberingIn(below: readonly Row[], header: Header): Row[] {
  const [first] = below
  if (!first || isNumbering(first, header)) return []
  const marksOf = ({ cells }: Row): string[] => cells.filter((cell) => !isBlank(cell)).map(markIn)
  const marks = marksOf(first)
  const style = MARK_STYLES.find((pattern) => marks.every((mark) => pattern.test(mark)))
  const key = header.places.find(({ field }) => field === KINDS[header.kind].key[0])
  if (!style || !key || marks.length < 2 || new Set(marks).size < marks.length) return []
  // A printout has them again on each page.
  const numbering = new Set(below.filter((row) => String(marksOf(row)) === String(marks)))
  const others = below.filter((row) => !numbering.has(row))
  return others.length > 0 && !others.some(({ cells }) => style.test(markIn(cells[key.index]))) ? [...numbering] : []
}

function isFooter(first: string, isAlone: boolean): boolean {
  if (isAlone && /[\s([\p{Ll}]/u.test(first) && isOnlyUnit(first)) return true
  if (isAlone && /:$|: |^[^\p{L}\p{N}]+$|^\*/u.test(first)) return true
  return /[\s:\p{Ll}]/u.test(first) && (FOOTER.test(folded(first)) || (first.endsWith(':') && REMARK.test(first)))
}

export type Shape = 'code' | 'word' | 'words' | 'figure'

export const shapeOf = (label: string): Shape =>
  /^\d[\d\s.,:/-]*$/.test(label)
    ? 'figure'
    : /\s|:$/.test(label)
      ? 'words'
      : /^\p{Lu}\p{Ll}+$/u.test(label)
        ? 'word'
        : 'code'

/** All that it has in the table's columns is merged down from the row above. */
const isContinuation = ({ merges, number, cells }: Row, columns: readonly Column[]): boolean =>
  merges !== undefined &&
  columns.some(({ index }) => !isBlank(cells[index])) &&
  columns.every(({ index }) => isBlank(cells[index]) || merges.some(({ left, top }) => left === index && top < number))

type SkipDecision = SkipReason | 'maybe-total' | null

/** A member may be called `TOTAL`, so a whole row with such a code is `maybe-total`, and only its figure can tell. */
function totalVerdict(filled: readonly string[], header: Header, textIn: (field: string) => string): SkipDecision {
  const { key, required } = KINDS[header.kind]
  const keys = key.map(textIn)
  const keyless = keys.includes('')
  if ((keyless ? filled.slice(0, 1) : keys).some((text) => TOTAL_SIGN.test(text))) return 'total'
  if (!keyless && STARRED.test(keys[0] ?? '') && filled.length > 1) return 'total'
  const label = (keyless ? filled : keys).find((text) => MAY_BE_TOTAL.test(text))
  if (label === undefined) return null
  const words = folded(label)
  // As `RAZEM-1` is.
  const isCode = /^\S+[-_]\S+$/.test(label) && !/total$/i.test(label)
  if (isCode) return null
  if (SURELY_TOTAL.test(words)) return 'total'
  if (header.kind === 'tge24') return 'total'
  // `;Total Energia` is a member without its code, and `TOTAL;Total Energia` one with it.
  if (header.kind === 'members') return PERHAPS_TOTAL.test(words) && !/\p{L}/u.test(textIn('name')) ? 'total' : null
  if (!PERHAPS_TOTAL.test(words)) {
    if (keyless) return SUBTOTAL.test(words) && textIn('member') !== '' ? 'total' : null
    return header.kind !== 'orders' && HAS_TOTAL.test(words) ? 'maybe-total' : null
  }
  const isWhole = required.every((field) => field === 'price' || textIn(field) !== '')
  if (!isWhole) return keyless ? 'total' : null
  return header.kind !== 'orders' && label !== label.toUpperCase() ? 'total' : 'maybe-total'
}

/** Why a row below the header is no record, if it is none. */
export function skipReason(row: Row, header: Header, columns: readonly Column[], afterTotal: boolean): SkipDecision {
  const texts = columns.map(({ index }) => textOf(row.cells[index]))
  if (columns.every(({ index }, at) => texts[at] === textOf(header.row.cells[index]))) return 'header'
  if (isNumbering(row, header)) return 'numbering'
  if (isContinuation(row, columns)) return 'repeat'
  const filled = row.cells.filter((cell) => !isBlank(cell)).map(textOf)
  const textIn = (field: string): string => texts[columns.findIndex((column) => column.field === field)] ?? ''
  const total = totalVerdict(filled, header, textIn)
  if (total) return total
  const [first = ''] = filled
  // A record may have a remark before its first column.
  const isRecord = !texts.includes(first) && KINDS[header.kind].key.every((field) => textIn(field) !== '')
  if (!isRecord && isFooter(first, filled.length === 1)) return 'remark'
  const alone = filled.length === 1 ? filled[0] : undefined
  if (texts.every((text) => text === '')) return alone !== undefined || afterTotal ? 'remark' : null
  return alone !== undefined && (REMARK.test(alone) || (afterTotal && /[\s:]/.test(alone))) ? 'remark' : null
}
