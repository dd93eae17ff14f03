import type { Amount } from '../money.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import type { Side, Validity } from '../vocabulary.ts'

export const IMPORT_KINDS = ['limits', 'holdings', 'members', 'orders'] as const
export type ImportKind = (typeof IMPORT_KINDS)[number]

export const IMPORT_KIND_NAMES: Record<ImportKind, Message> = {
  limits: m('transaction limits', 'limity transakcyjne'),
  holdings: m('holdings', 'stany posiadania'),
  members: m('members', 'członkowie'),
  orders: m('orders', 'zlecenia'),
}

export interface ImportedOrder {
  at?: string
  cmd: 'order.place'
  member: string
  id: string
  instrument: string
  side: Side
  quantity: number
  price?: Amount
  validity?: Validity
  until?: string
  account?: string
}

/** The scenario command that a row means. */
export type RowCommand =
  | { cmd: 'clearing.limit'; member: string; amount: Amount }
  | { cmd: 'clearing.holding'; member: string; instrument: string; quantity: number }
  | { cmd: 'member.add'; id: string; name?: string; rspCode?: string; otcCode?: string; phone?: string; email?: string }
  | ImportedOrder

export type ImportField =
  | 'member'
  | 'amount'
  | 'instrument'
  | 'quantity'
  | 'code'
  | 'name'
  | 'rspCode'
  | 'otcCode'
  | 'phone'
  | 'email'
  | 'time'
  | 'id'
  | 'side'
  | 'price'
  | 'validity'
  | 'until'
  | 'account'

/** The last four are an order log's. */
export type Field = ImportField | 'date' | 'event' | 'details' | 'entry'

/** As the templates name each column. */
export const HEADERS: Record<Field, Message> = {
  member: m('member', 'członek'),
  amount: m('limit', 'limit'),
  instrument: m('instrument', 'instrument'),
  quantity: m('quantity', 'liczba'),
  code: m('id', 'kod'),
  name: m('name', 'nazwa'),
  rspCode: m('RSP code', 'kod RŚP'),
  otcCode: m('OTC code', 'kod OTC'),
  phone: m('telephone', 'telefon'),
  email: m('e-mail', 'e-mail'),
  time: m('time', 'czas'),
  id: m('id', 'numer'),
  side: m('side', 'strona'),
  price: m('price', 'cena'),
  validity: m('validity', 'ważność'),
  until: m('until', 'do'),
  account: m('account', 'konto'),
  date: m('date', 'data'),
  event: m('event', 'zdarzenie'),
  details: m('details', 'szczegóły'),
  entry: m('journal entry', 'wpis w dzienniku'),
}

/** Each kind's columns, in the order of its template. */
export const KIND_FIELDS: Record<ImportKind, readonly ImportField[]> = {
  limits: ['member', 'amount'],
  holdings: ['member', 'instrument', 'quantity'],
  members: ['code', 'name', 'rspCode', 'otcCode', 'phone', 'email'],
  orders: ['time', 'member', 'id', 'instrument', 'side', 'quantity', 'price', 'validity', 'until', 'account'],
}

export interface ColumnReading {
  /** As a spreadsheet names it: `B`. */
  letter: string
  header: string
  field: Field
  /** The header names MWh or toe, so each unit is a thousand rights. */
  inThousands: boolean
}

export interface Fault {
  /** Its place among the reading's columns; null if the whole row is at fault. */
  column: number | null
  cause: Sentence
}

export type SkipReason = 'total' | 'header' | 'remark' | 'repeat'

/** `cells` holds the row's own words, one for each of the reading's columns. */
export type RowReading = { row: number; cells: string[] } & (
  | { outcome: 'read'; command: RowCommand }
  | { outcome: 'skipped'; why: SkipReason }
  | { outcome: 'wrong'; faults: Fault[] }
)

export type Separator = ';' | ',' | '\t' | '|'

export type TableSource =
  | { format: 'text'; encoding: string; separator: Separator }
  /** `sheets` are all that hold such a table. */
  | { format: 'xlsx'; sheet: string; sheets: string[] }

/** How a file was read. Its commands count only if no row is wrong. */
export interface TableReading {
  kind: ImportKind
  source: TableSource
  /** The text above the header, which often says what day the figures are for. */
  title: string
  headerRow: number
  columns: ColumnReading[]
  ignoredColumns: string[]
  /** Without the empty ones. */
  rows: RowReading[]
  /** False if so many rows were wrong that the rest was left unread. */
  complete: boolean
  warnings: Sentence[]
}
