import {
  FIGURE_FIELDS,
  HEADERS,
  IMPORT_KINDS,
  KIND_FIELDS,
  type Field,
  type ImportKind,
} from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { columnLetter, excerpt, folded, textOf, type Row, type Sheet } from '../tables/sheet.ts'
import { KINDS } from './kinds.ts'
import type { DecimalMark } from './numbers.ts'
import { isBlank, isDash, type Column } from './row-cells.ts'
import { isOnlyUnit } from './units.ts'

const SYNONYMS: Partial<Record<Field, string[]>> = {
  amount: ['kwota', 'amount'],
  instrument: ['kontrakt'],
  quantity: ['ilosc', 'wolumen'],
  event: ['zdarzenie', 'event'],
  person: ['imie i nazwisko', 'nazwisko i imie'],
}

const MEMBER_CODE = ['kod czlonka', 'id czlonka', 'czlonek gieldy', 'czlonek izby', 'member id', 'member code']

/** These count only where no column has one of the names above. */
const LOOSER_NAMES: Record<Field, string[]> = {
  member: MEMBER_CODE,
  amount: ['limit transakcyjny', 'kwota limitu', 'transaction limit', 'limit amount', 'nowy limit', 'new limit'],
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
  event: ['akcja', 'czynnosc', 'typ zdarzenia', 'rodzaj zdarzenia', 'typ operacji', 'operation', 'event type'],
  fax: ['nr faksu', 'numer faksu', 'nr fax', 'fax number', 'telefaks'],
  address: ['adres siedziby', 'siedziba', 'adres firmy', 'registered address', 'registered office'],
  markets: ['rynek', 'market', 'dopuszczenie', 'dopuszczenie do rynkow', 'admitted to'],
  onRpm: [],
  onRif: [],
  lei: ['kod lei', 'numer lei', 'nr lei', 'lei code'],
  acerCode: ['acer', 'numer acer', 'nr acer', 'acer id'],
  firm: ['category of firm'],
  person: ['nazwisko', 'surname', 'last name', 'broker name'],
  firstName: ['imiona', 'given name'],
  role: ['funkcja', 'role', 'job title'],
  mobile: ['telefon komorkowy', 'tel kom', 'tel komorkowy', 'mobile phone', 'mobile number'],
  bond: ['zatrudnienie', 'stosunek prawny', 'relationship'],
  exam: [
    'egzamin gieldowy',
    'zdany egzamin',
    'egzamin zdany',
    'exam passed',
    'data egzaminu',
    'data zdania egzaminu',
    'exam date',
    'date of exam',
  ],
  licence: ['licencja', 'nr licencji', 'numer licencji', 'nr licencji knf', 'knf', 'licence', 'license', 'knf license'],
  supervises: ['nadzorujacy', 'makler nadzorujacy', 'nadzor', 'supervisor', 'supervising', 'supervising broker'],
  accountKind: ['rodzaj konta', 'typ konta', 'typ', 'rodzaj rachunku', 'type', 'account type', 'account kind'],
  index: [
    'indeks tge24',
    'wartosc tge24',
    'wartosc',
    'wartosc indeksu',
    'indeks',
    'kurs',
    'cena',
    'value',
    'index',
    'price',
  ],
  details: [],
  entry: [],
}

const UNIT =
  /\b(?:pln|zl|zlotych|mwh|toe|kwh|szt|sztuk(?:ach)?|praw(?:a|ach)?|majatkowych|rights|pcs|w|in|za|per|of|lub|or)\b/g
const FOREIGN_UNIT =
  /\b(?:tys|tysiac\w*|mln|milion\w*|thousands?|millions?|000|gr|grosz\w*|eur|euro|usd|gbp|chf|gwh|twh|[km]toe|gj)\b/

const HIDDEN = m(
  'Column {letter} ({header}) is hidden in the sheet, and may be out of date. Show it if it is the one to read; otherwise delete it, and give its header to the right one.',
  'Kolumna {letter} ({header}) jest w arkuszu ukryta i może być nieaktualna. Jeśli to ją trzeba wczytać, odkryj ją; jeśli nie, usuń ją i nadaj jej nagłówek właściwej.',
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
  /** In place of the usual looser names. */
  looser?: Partial<Record<Field, string[]>>
}

const OWN_NAMES: Partial<Record<ImportKind, Partial<Layout>>> = {
  members: { fields: [...KIND_FIELDS.members, 'onRpm', 'onRif'] },
  brokers: {
    fields: [...KIND_FIELDS.brokers, 'firstName'],
    looser: { person: [...LOOSER_NAMES.person, 'name', 'full name'] },
  },
  // The index is named after the day of delivery, which follows the day of trading.
  tge24: {
    preferred: {
      date: ['data dostawy', 'doba dostawy', 'dzien dostawy', 'delivery date', 'delivery day', 'day of delivery'],
    },
    looser: { date: ['dzien', 'doba', 'day'] },
  },
}

const LAYOUTS = Object.fromEntries<Layout>(
  IMPORT_KINDS.map((kind) => [kind, { fields: KIND_FIELDS[kind], required: KINDS[kind].required, ...OWN_NAMES[kind] }]),
) as Record<ImportKind, Layout>

/** For each field, its sets of names, from the best to the loosest. */
type Names = [field: Field, ranks: Set<string>[]][]

const namesOfLayouts = new WeakMap<Layout, Names>()

function namesIn(layout: Layout): Names {
  const names: Names =
    namesOfLayouts.get(layout) ??
    [...new Set(layout.fields)].map((field) => [
      field,
      [
        (layout.preferred?.[field] ?? []).map(withoutUnits),
        [...Object.values(HEADERS[field]).map(folded), ...(SYNONYMS[field] ?? [])].map(withoutSpaces),
        (layout.looser?.[field] ?? LOOSER_NAMES[field]).map(withoutSpaces),
      ].map((rank) => new Set(rank)),
    ])
  namesOfLayouts.set(layout, names)
  return names
}

/** The places of the cells that name a field best. */
function placesOf(ranks: readonly Set<string>[], cells: readonly { index: number; forms: string[] }[]): number[] {
  for (const names of ranks) {
    for (const form of [0, 1]) {
      const named = cells.filter(({ forms }) => names.has(forms[form] ?? ''))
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

/** Each row is tried as the header of every kind. */
const namesOfRows = new WeakMap<Row, { index: number; forms: string[] }[]>()

function headerIn(row: Row, kind: ImportKind, layout: Layout): Header {
  const cells =
    namesOfRows.get(row) ??
    row.cells
      .flatMap((cell, index) => (typeof cell === 'string' && cell !== '' && cell.length < 100 ? [{ cell, index }] : []))
      .slice(0, MOST_HEADER_CELLS)
      .map(({ cell, index }) => ({ index, forms: formsOf(cell) }))
  namesOfRows.set(row, cells)
  const places = namesIn(layout).flatMap(([field, ranks]) => placesOf(ranks, cells).map((index) => ({ field, index })))
  const found = new Set(places.map(({ field }) => field))
  const missing = layout.required.filter((field) => !found.has(field))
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
export function findHeader(head: readonly Row[], kind: ImportKind, layout = LAYOUTS[kind]): Header | undefined {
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
    isOnlyUnit(text) ||
    (withoutUnits(folded(text)) === '' && !/\d/.test(text))
  // Under the members' column, `w MWh` is a heading of the rows.
  const isHeading = header.places.some(({ field }, at) => !FIGURE_FIELDS.includes(field) && isOnlyUnit(texts[at] ?? ''))
  return !isHeading && texts.some((text) => text !== '') && texts.every(isUnit)
}

/** A hidden column gives way to a visible one of the same name. By itself it is neither read nor passed over. */
export function withoutHidden(header: Header, sheet: Sheet): Header {
  const places = header.places.filter(({ index }) => !sheet.isHiddenColumn?.(index))
  const lost = header.places.find(({ field }) => !places.some((place) => place.field === field))
  if (!lost) return { ...header, places }
  throw new Problem(HIDDEN, { letter: columnLetter(lost.index), header: excerpt(textOf(header.row.cells[lost.index])) })
}

export function columnsOf(header: Header, units: Row | null, customary: DecimalMark | null): Column[] {
  return header.places.map(({ field, index }) => {
    const [named, unit] = [textOf(header.row.cells[index]), textOf(units?.cells[index])]
    return {
      index,
      letter: columnLetter(index),
      header: (unit === named || isDash(unit) ? named : `${named} ${unit}`).replace(/\s+/g, ' ').trim().slice(0, 200),
      field,
      inThousands: false,
      style: { decimal: new Set(), thousands: new Set(), customary, rounded: [] },
    }
  })
}

export const isFigure = (column: Column): boolean => FIGURE_FIELDS.includes(column.field)

export function ignoredColumns({ row, places }: Header): string[] {
  const used = new Set(places.map(({ index }) => index))
  return row.cells
    .flatMap((cell, index) => (isBlank(cell) || used.has(index) ? [] : [excerpt(textOf(cell))]))
    .slice(0, 50)
}
