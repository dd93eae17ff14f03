import type { Amount } from '../money.ts'
import type { MemberAccount } from '../records/accounts.ts'
import type { Broker, FirmKind } from '../records/membership.ts'
import type { MemberDetails } from '../records/venue.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import type { Market, Side, Validity } from '../vocabulary.ts'

export const IMPORT_KINDS = ['limits', 'holdings', 'members', 'orders', 'brokers', 'accounts', 'tge24'] as const
export type ImportKind = (typeof IMPORT_KINDS)[number]

export const IMPORT_KIND_NAMES: Record<ImportKind, Message> = {
  limits: m('transaction limits', 'limity transakcyjne'),
  holdings: m('holdings', 'stany posiadania'),
  members: m('members', 'członkowie'),
  orders: m('orders', 'zlecenia'),
  brokers: m('brokers', 'maklerzy'),
  accounts: m('accounts', 'konta'),
  tge24: m('TGe24', 'TGe24'),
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

export type ImportedChange = { at?: string; member: string; id: string } & (
  | { cmd: 'order.modify'; quantity?: number; price?: Amount }
  | { cmd: 'order.cancel' }
  | { cmd: 'order.suspend' }
  | { cmd: 'order.activate' }
)

export interface ImportedMember extends Partial<MemberDetails> {
  cmd: 'member.add'
  id: string
  markets?: Market[]
  firm?: FirmKind
}

export interface ImportedBroker extends Partial<Pick<Broker, 'role' | 'phone' | 'mobile' | 'email' | 'bond'>> {
  cmd: 'broker.add'
  member: string
  id: string
  name: string
  examPassed: boolean
  /** If the table gives the exam as a date. */
  examOn?: string
  knfLicence?: string
  supervises?: boolean
}

/** What a row means: a scenario command, except that a member or broker may need a second one, and a member's accounts are joined. */
export type RowCommand =
  | { cmd: 'clearing.limit'; member: string; amount: Amount }
  | { cmd: 'clearing.holding'; member: string; instrument: string; quantity: number }
  | { cmd: 'member.accounts'; member: string; accounts: [Pick<MemberAccount, 'name'> & Partial<MemberAccount>] }
  | { cmd: 'index.record'; date: string; value: Amount }
  | ImportedMember
  | ImportedBroker
  | ImportedOrder
  | ImportedChange

/** Each kind's columns, in the order of its template. */
export const KIND_FIELDS = {
  limits: ['member', 'amount'],
  holdings: ['member', 'instrument', 'quantity'],
  members: [
    'code',
    'name',
    'rspCode',
    'otcCode',
    'phone',
    'fax',
    'email',
    'address',
    'markets',
    'lei',
    'acerCode',
    'firm',
  ],
  orders: [
    'date',
    'time',
    'event',
    'member',
    'id',
    'instrument',
    'side',
    'quantity',
    'price',
    'validity',
    'until',
    'account',
  ],
  brokers: ['member', 'person', 'role', 'phone', 'mobile', 'email', 'bond', 'exam', 'licence', 'supervises'],
  accounts: ['member', 'account', 'accountKind'],
  tge24: ['date', 'index'],
} as const satisfies Record<ImportKind, readonly string[]>

export type ImportField = (typeof KIND_FIELDS)[ImportKind][number]

/** The others are in no template; the last two are an order log's. */
export type Field = ImportField | 'firstName' | 'onRpm' | 'onRif' | 'details' | 'entry'

export const FIGURE_FIELDS: readonly Field[] = ['amount', 'quantity', 'price', 'index']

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
  fax: m('fax', 'faks'),
  address: m('address', 'adres'),
  markets: m('markets', 'rynki'),
  onRpm: m('RPM', 'RPM'),
  onRif: m('RIF', 'RIF'),
  lei: m('LEI', 'LEI'),
  acerCode: m('ACER code', 'kod ACER'),
  firm: m('firm category', 'kategoria podmiotu'),
  person: m('broker', 'makler'),
  firstName: m('first name', 'imię'),
  role: m('position', 'stanowisko'),
  mobile: m('mobile', 'komórka'),
  bond: m('bond', 'powiązanie'),
  exam: m('exam', 'egzamin'),
  licence: m('KNF licence', 'licencja KNF'),
  supervises: m('supervises', 'nadzoruje'),
  accountKind: m('kind', 'rodzaj'),
  index: m('TGe24', 'TGe24'),
  time: m('time', 'czas'),
  id: m('id', 'numer'),
  side: m('side', 'strona'),
  price: m('price', 'cena'),
  validity: m('validity', 'ważność'),
  until: m('until', 'do'),
  account: m('account', 'konto'),
  date: m('date', 'data'),
  event: m('action', 'operacja'),
  details: m('details', 'szczegóły'),
  entry: m('journal entry', 'wpis w dzienniku'),
}

export interface ColumnReading {
  /** As a spreadsheet names it: `B`. */
  letter: string
  header: string
  field: Field
  /** The header, or what stands above it, names MWh or toe, so each unit is a thousand rights. */
  inThousands: boolean
  /** The headers of the columns that give each row's unit. */
  unitsFrom?: string[]
}

export interface Fault {
  /** Its place among the reading's columns; null if the whole row is at fault. */
  column: number | null
  cause: Sentence
}

export type SkipReason = 'total' | 'header' | 'numbering' | 'remark' | 'repeat' | 'outcome'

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
  /** Without the empty ones. Orders are in the order of their times. */
  rows: RowReading[]
  /** False if so many rows were wrong that the rest was left unread. */
  complete: boolean
  warnings: Sentence[]
}
