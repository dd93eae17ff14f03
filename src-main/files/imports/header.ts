import { HEADERS, KIND_FIELDS, type Field, type ImportKind } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { columnLetter, excerpt, folded, textOf, type Row } from '../tables/sheet.ts'
import { KINDS } from './kinds.ts'
import type { DecimalMark } from './numbers.ts'
import { isBlank, type Column } from './row-cells.ts'

const SYNONYMS: Partial<Record<Field, string[]>> = {
  amount: ['kwota', 'amount'],
  instrument: ['kontrakt'],
  quantity: ['ilosc', 'wolumen'],
}

const MEMBER_CODE = ['kod czlonka', 'id czlonka', 'czlonek gieldy', 'czlonek izby', 'member id', 'member code']

/** These count only where no column has one of the names above. */
const LOOSER_NAMES: Record<Field, string[]> = {
  member: MEMBER_CODE,
  amount: ['limit transakcyjny', 'kwota limitu', 'transaction limit', 'limit amount'],
  instrument: ['kod instrumentu', 'instrument code', 'contract'],
  quantity: ['stan posiadania', 'volume', 'qty', 'holding', 'liczba kontraktow'],
  code: [...MEMBER_CODE, 'code', 'czlonek', 'member'],
  name: ['nazwa czlonka', 'pelna nazwa', 'nazwa firmy', 'member name', 'full name'],
  rspCode: ['rsp'],
  otcCode: ['otc'],
  phone: ['tel', 'phone', 'nr telefonu', 'numer telefonu', 'phone number'],
  email: ['mail', 'adres e mail', 'e mail address'],
  time: ['godzina', 'data i czas', 'data i godzina', 'czas zlecenia', 'timestamp', 'date and time'],
  id: ['nr', 'numer zlecenia', 'nr zlecenia', 'id zlecenia', 'order id', 'order number', 'number'],
  side: ['k s', 'kupno sprzedaz', 'buy sell', 'rodzaj oferty', 'rodzaj zlecenia'],
  price: ['limit ceny', 'limit price', 'kurs'],
  validity: ['termin waznosci', 'typ waznosci', 'rodzaj waznosci'],
  until: ['wazne do', 'do dnia', 'valid until', 'good until'],
  account: ['rachunek', 'numer konta', 'nr konta', 'account number'],
  date: ['dzien', 'day', 'data sesji', 'data zlecenia', 'session date', 'trade date', 'trading day', 'order date'],
  event: ['operacja', 'akcja', 'czynnosc', 'typ zdarzenia', 'rodzaj zdarzenia', 'typ operacji', 'action', 'operation', 'event type'],
  details: [],
  entry: [],
}

const FIGURES: readonly Field[] = ['amount', 'quantity', 'price']
const UNIT =
  /\b(?:pln|zl|zlotych|mwh|toe|kwh|szt|sztuk(?:ach)?|praw(?:a|ach)?|majatkowych|rights|pcs|w|in|za|per|of|lub|or)\b/g
const FOREIGN_UNIT =
  /\b(?:tys|tysiac\w*|mln|milion\w*|thousands?|millions?|000|gr|grosz\w*|eur|euro|usd|gbp|chf|gwh|twh|[km]toe|gj)\b/

const OTHER_UNIT = m(
  'Row {row}, column {letter} ({header}): Parkiet reads money in złoty, and quantities in rights, MWh or toe. Convert the column.',
  'Wiersz {row}, kolumna {letter} ({header}): Parkiet czyta kwoty w złotych, a ilości w prawach, MWh albo toe. Przelicz tę kolumnę.',
)

const withoutSpaces = (text: string): string => text.replaceAll(' ', '')
const withoutUnits = (text: string): string => withoutSpaces(text.replace(UNIT, '').replace(FOREIGN_UNIT, ''))

/** `Limit (poprzedni)` gives way to `Limit`, and `Limit na 13.06.2017` is still a limit. */
const formsOf = (text: string): string[] =>
  [text, text.replace(/[([].*|\s(?:na|on|as of|for)\s.*\d.*/is, '')].map((form) => withoutUnits(folded(form)))

/** The columns that a table may have, and those that it must. */
export interface Layout {
  fields: readonly Field[]
  required: readonly Field[]
  /** Names that go before all others. */
  preferred?: Partial<Record<Field, string[]>>
}

const layoutOf = (kind: ImportKind): Layout => ({ fields: KIND_FIELDS[kind], required: KINDS[kind].required })

/** The places of the cells that name `field` best. */
function placesOf(field: Field, cells: readonly { index: number; forms: string[] }[], preferred: string[] = []): number[] {
  const proper = [...Object.values(HEADERS[field]).map(folded), ...(SYNONYMS[field] ?? [])]
  for (const names of [preferred.map(withoutUnits), proper.map(withoutSpaces), LOOSER_NAMES[field].map(withoutSpaces)]) {
    for (const form of [0, 1]) {
      const named = cells.filter(({ forms }) => names.includes(forms[form] ?? ''))
      if (named.length > 0) return named.map(({ index }) => index)
    }
  }
  return []
}

export interface Header {
  kind: ImportKind
  row: Row
  places: { field: Field; index: number }[]
  /** How many of the kind's fields it names. */
  score: number
  missing: Field[]
}

const MOST_HEADER_CELLS = 500

function headerIn(row: Row, kind: ImportKind, { fields, required, preferred }: Layout): Header {
  const texts = row.cells
    .flatMap((cell, index) => (typeof cell === 'string' && cell !== '' && cell.length < 100 ? [{ cell, index }] : []))
    .slice(0, MOST_HEADER_CELLS)
  const cells = texts.map(({ cell, index }) => ({ index, forms: formsOf(cell) }))
  const places = fields.flatMap((field) => placesOf(field, cells, preferred?.[field]).map((index) => ({ field, index })))
  const found = new Set(places.map(({ field }) => field))
  const missing = required.filter((field) => !found.has(field))
  return { kind, row, places: places.toSorted((a, b) => a.index - b.index), score: found.size, missing }
}

/** A whole header beats one with a column missing, and then the one that names more wins; the first wins a tie. */
export function isBetter(header: Header, than: Header | undefined): boolean {
  if (!than) return true
  const [whole, otherWhole] = [header.missing.length === 0, than.missing.length === 0]
  // One word, such as `member`, is a whole header of members; two words of another kind say more.
  if (whole !== otherWhole && (whole ? header : than).score > 1) return whole
  return header.score > than.score || (header.score === than.score && whole && !otherWhole)
}

/** The row among `head` that is most like the header of `kind`. */
export function findHeader(head: readonly Row[], kind: ImportKind, layout = layoutOf(kind)): Header | undefined {
  let best: Header | undefined
  for (const row of head) {
    const header = headerIn(row, kind, layout)
    if (header.score > 0 && isBetter(header, best)) best = header
    if (best?.missing.length === 0 && best.score > 1) break
  }
  return best
}

/** A second header row that only gives units, such as `;;MWh`. */
export function isUnitsRow(row: Row, header: Header): boolean {
  const texts = header.places.map(({ index }) => textOf(row.cells[index]))
  const isUnit = (text: string, at: number): boolean =>
    text === textOf(header.row.cells[header.places[at]?.index ?? 0]) ||
    (withoutUnits(folded(text)) === '' && !/\d/.test(text))
  return texts.some((text) => text !== '') && texts.every(isUnit)
}

export function columnsOf(header: Header, units: Row | null, customary: DecimalMark | null): Column[] {
  return header.places.map(({ field, index }) => {
    const [named, unit] = [textOf(header.row.cells[index]), textOf(units?.cells[index])]
    const text = excerpt(unit === named || !/\p{L}/u.test(unit) ? named : `${named} ${unit}`)
    const [letter, words] = [columnLetter(index), folded(`${named} ${unit}`)]
    if (FIGURES.includes(field) && FOREIGN_UNIT.test(words)) {
      throw new Problem(OTHER_UNIT, { row: header.row.number, letter, header: text })
    }
    const inThousands = field === 'quantity' && /\b(?:mwh|toe)\b/.test(words)
    return {
      index,
      letter,
      header: text,
      field,
      inThousands,
      style: { decimal: new Set(), thousands: new Set(), customary },
    }
  })
}

export const isFigure = (column: Column): boolean => FIGURES.includes(column.field)

export function ignoredColumns({ row, places }: Header): string[] {
  const used = new Set(places.map(({ index }) => index))
  return row.cells
    .flatMap((cell, index) => (isBlank(cell) || used.has(index) ? [] : [excerpt(textOf(cell))]))
    .slice(0, 50)
}
