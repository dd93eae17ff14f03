import type { SkipReason } from '#shared/files/reading.ts'
import { folded, textOf, type Row } from '../tables/sheet.ts'
import type { Header } from './header.ts'
import { KINDS } from './kinds.ts'
import { isBlank, type Column } from './row-cells.ts'

const MAY_BE_TOTAL = /raze|og[oó][lł]|[lł][aą]cz|sum|total/i
/** Labels that cannot be a member's code. */
const SURELY_TOTAL = /^(?:razem|ogolem|lacznie|podsumowanie|suma koncowa|subtotal|grand total)\b/
const PERHAPS_TOTAL = /^(?:suma?|totals?)(?: pln| zl)?$/
/** Excel's subtotals: `ALFA Suma`. */
const SUBTOTAL = /^(?:suma?|total) | (?:suma|razem|total)$/
const REMARK =
  /^(?:#\s|```|[-=_*]{3,}$|(?:sporz[aą]dzi[lł]a?|zatwierdzi[lł]a?|wygenerowano|wydrukowano|data wydruku|uwag[ai]|[zź]r[oó]d[lł]o|strona|generated|exported|printed|prepared|notes?|source|page)[:\s])/i

type SkipDecision = SkipReason | 'maybe-total' | null

/** A member may be called `TOTAL`, so a whole row with such a code is `maybe-total`, and only its figure can tell. */
function totalVerdict(filled: readonly string[], header: Header, textIn: (field: string) => string): SkipDecision {
  const { key, required } = KINDS[header.kind]
  const keys = key.map(textIn)
  const keyless = keys.includes('')
  const label = (keyless ? filled : keys).find((text) => MAY_BE_TOTAL.test(text))
  if (label === undefined) return null
  const words = folded(label)
  if (SURELY_TOTAL.test(words)) return 'total'
  // `;Total Energia` is a member without its code, and `TOTAL;Total Energia` one with it.
  if (header.kind === 'members') return PERHAPS_TOTAL.test(words) && !/\p{L}/u.test(textIn('name')) ? 'total' : null
  if (!PERHAPS_TOTAL.test(words)) return keyless && SUBTOTAL.test(words) && textIn('member') !== '' ? 'total' : null
  const isWhole = required.every((field) => field === 'price' || textIn(field) !== '')
  if (!isWhole) return keyless ? 'total' : null
  return header.kind === 'limits' && label !== label.toUpperCase() ? 'total' : 'maybe-total'
}

/** Why a row below the header is no record, if it is none. */
export function skipReason(row: Row, header: Header, columns: readonly Column[], afterTotal: boolean): SkipDecision {
  const texts = columns.map(({ index }) => textOf(row.cells[index]))
  if (columns.every(({ index }, at) => texts[at] === textOf(header.row.cells[index]))) return 'header'
  const filled = row.cells.filter((cell) => !isBlank(cell)).map(textOf)
  const total = totalVerdict(
    filled,
    header,
    (field) => texts[columns.findIndex((column) => column.field === field)] ?? '',
  )
  if (total) return total
  const alone = filled.length === 1 ? filled[0] : undefined
  if (texts.every((text) => text === '')) return alone !== undefined || afterTotal ? 'remark' : null
  return alone !== undefined && (REMARK.test(alone) || (afterTotal && /[\s:]/.test(alone))) ? 'remark' : null
}
