import {
  HEADERS,
  IMPORT_KIND_NAMES,
  IMPORT_KINDS,
  type Field,
  type ImportKind,
  type TableSource,
} from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { TableFile } from '../tables/open-table.ts'
import type { Sheet } from '../tables/sheet.ts'
import { findHeader, isBetter, type Header } from './header.ts'
import { KINDS } from './kinds.ts'

export interface TableChoice {
  /** Without it, the header says what the table is. */
  kind?: ImportKind | undefined
  sheet?: string | undefined
}

export interface Located {
  sheet: Sheet
  header: Header
  source: TableSource
}

const NO_HEADER = m(
  'No header was found in the first 100 rows. A table of {kind} needs the columns: {columns}.',
  'W pierwszych 100 wierszach nie ma nagłówka. Tabela „{kind}” wymaga kolumn: {columns}.',
)
const UNRECOGNISED = m(
  'No header of a table that Parkiet knows was found in the first 100 rows. A template shows the columns.',
  'W pierwszych 100 wierszach nie ma nagłówka żadnej znanej tabeli. Kolumny pokazuje szablon.',
)
const MISSING = m(
  'Row {row}: the header of a table of {kind} lacks {count, plural, one {the column} other {the columns}} {columns}.',
  'Wiersz {row}: w nagłówku tabeli „{kind}” brakuje {count, plural, one {kolumny} other {kolumn}} {columns}.',
)
const OTHER_KIND = m(
  'Row {row}: this is the header of a table of {found}, not of {kind}.',
  'Wiersz {row}: to nagłówek tabeli „{found}”, a nie tabeli „{kind}”.',
)
const LACKING_OR_OTHER = m('{lack} It looks like a table of {found}.', '{lack} Plik wygląda na tabelę „{found}”.')
const NO_SUCH_SHEET = m(
  'The workbook has no visible sheet “{sheet}”. Its sheets are: {sheets}.',
  'Skoroszyt nie ma widocznego arkusza „{sheet}”. Jego arkusze to: {sheets}.',
)

const kindName = (kind: ImportKind): Sentence => sentence(IMPORT_KIND_NAMES[kind])

export function columnNames(fields: readonly Field[]): Sentence {
  const [en, pl] = [fields.map((field) => `“${HEADERS[field].en}”`), fields.map((field) => `„${HEADERS[field].pl}”`)]
  return { finished: { en: en.join(', '), pl: pl.join(', ') } }
}

export function best(candidates: readonly Located[]): Located | undefined {
  return candidates.reduce<Located | undefined>(
    (held, next) => (isBetter(next.header, held?.header) ? next : held),
    undefined,
  )
}

/** A workbook's sheets, or a text as each separator would split it. */
export function sheetsIn(file: TableFile): Omit<Located, 'header'>[] {
  return file.format === 'text'
    ? file.sheets.map((sheet) => ({
        sheet,
        source: { format: 'text', encoding: file.encoding, separator: sheet.separator },
      }))
    : file.sheets.map(({ name, open }) => ({
        sheet: open(),
        source: { format: 'xlsx', sheet: name, sheets: [] },
      }))
}

/** Orders have the columns of accounts and of an index among their own, even if they lack another. */
const PARTS_OF_ORDERS: readonly ImportKind[] = ['accounts', 'tge24']

function candidatesIn(file: TableFile): Located[] {
  return sheetsIn(file).flatMap(({ sheet, source }) => {
    const headers = IMPORT_KINDS.flatMap((kind) => findHeader(sheet.head, kind) ?? [])
    const isOfOrders = headers.some(({ kind, missing }) => kind === 'orders' && missing.length < 3)
    return headers
      .filter(({ kind }) => !isOfOrders || !PARTS_OF_ORDERS.includes(kind))
      .map((header) => ({ sheet, source, header }))
  })
}

const sheetOf = ({ source }: Located): string => (source.format === 'xlsx' ? source.sheet : '')
const isWhole = ({ header }: Located): boolean => header.missing.length === 0

/** Orders have every column of holdings, and `member` alone is a header of members: the fuller reading is the true one. */
function requireKind(found: Located | undefined, rival: Located | undefined, kind: ImportKind): Located {
  const other =
    rival && isWhole(rival) && rival.header.kind !== kind && rival.header.score > (found?.header.score ?? 1)
      ? rival.header
      : null
  const names = { kind: kindName(kind), found: kindName(other?.kind ?? kind) }
  if (found && isWhole(found)) {
    const outranked = other?.kind === 'orders' || other?.kind === 'brokers' || (other && found.header.score === 1)
    if (outranked) throw new Problem(OTHER_KIND, { ...names, row: other.row.number })
    return found
  }
  const lack = found
    ? new Problem(MISSING, {
        ...names,
        row: found.header.row.number,
        count: found.header.missing.length,
        columns: columnNames(found.header.missing),
      })
    : new Problem(NO_HEADER, { ...names, columns: columnNames(KINDS[kind].required) })
  throw other ? new Problem(LACKING_OR_OTHER, { ...names, lack: lack.sentence }) : lack
}

/** Finds the table in a file: its separator or its sheet, its header and, if none was chosen, its kind. */
export function locate(file: TableFile, choice: TableChoice): Located {
  const names = file.format === 'xlsx' ? file.sheets.map(({ name }) => name) : []
  const asked = file.format === 'xlsx' ? choice.sheet : undefined
  if (asked !== undefined && !names.includes(asked))
    throw new Problem(NO_SUCH_SHEET, { sheet: asked, sheets: names.join(', ') })

  const all = candidatesIn(file)
  const likeliest = (sheet: string): Located | undefined => best(all.filter((other) => sheetOf(other) === sheet))
  const allowed = all.filter((candidate) => asked === undefined || sheetOf(candidate) === asked)
  const guess =
    asked === undefined
      ? (names.map(likeliest).find((one) => one && isWhole(one) && one.header.score > 1) ?? best(all))
      : likeliest(asked)
  // One known word, such as `member`, says too little to guess from.
  const kind = choice.kind ?? (guess && guess.header.score > 1 ? guess.header.kind : undefined)
  if (!kind) throw new Problem(UNRECOGNISED)

  const isOwn = (candidate: Located): boolean => {
    const rival = likeliest(sheetOf(candidate))?.header
    return (
      isWhole(candidate) &&
      (rival?.kind === kind || (rival?.kind !== 'orders' && rival?.kind !== 'brokers' && candidate.header.score > 1))
    )
  }
  const ofKind = allowed.filter(({ header }) => header.kind === kind)
  const closest = (file.format === 'xlsx' ? ofKind.find(isOwn) : undefined) ?? best(ofKind)
  const found = requireKind(closest, closest ? likeliest(sheetOf(closest)) : guess, kind)
  if (found.source.format !== 'xlsx') return found
  const sheets = all.filter(
    (other) =>
      other.header.kind === (choice.kind ?? other.header.kind) &&
      (choice.kind ? isOwn(other) : isWhole(other) && other.header.score > 1),
  )
  return { ...found, source: { ...found.source, sheets: [...new Set(sheets.map(sheetOf))] } }
}
