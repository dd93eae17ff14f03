import type { Grosze } from '#shared/money.ts'
import type { Message } from '#shared/text/message.ts'
import type { Value } from '#shared/text/translate.ts'
import type { Instant } from '#shared/time.ts'

/**
 * Anything that a paper can say. A plain string is a user's text and is never parsed; a number is a count.
 * It takes a language only when it is rendered, and a sheet keeps its figures and dates as such.
 */
export type Text =
  | Message
  | RewordedHeading
  | Value
  /** A number of rights, shown as MWh or toe. */
  | { volume: number }
  /** A number that names something, such as a trade's: it has no thousands and is never added up. */
  | { serial: number }
  | { percent: number }
  /** A time of day that always has its seconds. */
  | { clock: Instant }
  /** A date and time to the millisecond. */
  | { timestamp: Instant }

/** Null is a value that does not exist: a dash on a page, and an empty cell in a sheet. */
export type Cell = Text | null

/** Programs find an export's column by its heading, so one that is reworded on pages keeps its first words in sheets. */
export interface RewordedHeading extends Message {
  inSheets: Message
}

export interface Table {
  type: 'table'
  title?: Text
  columns: Text[]
  rows: Cell[][]
  total?: Cell[]
  /** The indices of rows that no longer count, such as cancelled trades. Say so in a cell too. */
  struck?: number[]
  /** Said in place of a table without rows. */
  empty?: Text
  /** For a table that suits only pages (PDF, HTML) or only sheets (XLSX, CSV). */
  only?: 'pages' | 'sheets'
  /** For tables of words that should line up under each other: each column's percentage of the page. */
  shares?: number[]
}

export interface Field {
  label: Text
  /** Without it the box is left for a pen. */
  value?: Cell
  /** Its share of the row; 1 unless given. */
  width?: number
  /** The lines of handwriting that it has room for; 1 unless given. */
  lines?: number
}

export interface Tick {
  label: Text
  ticked?: boolean
}

export interface Signature {
  label: Text
  name?: Text
}

export interface Chart {
  type: 'chart'
  title: Text
  /** At least one, in time order. */
  points: { at: Instant; price: Grosze; volume?: number }[]
  /** The legend of the points' volumes, which are drawn as bars along the foot. */
  bars?: Text
  /** A level drawn across the chart, such as the index. */
  level?: { label: Text; price: Grosze }
}

/** Months as grids of days, each day with a short mark. */
export interface Months {
  type: 'months'
  year: number
  /** By ISO date. */
  marks: Record<string, { text: Text; shade: 'strong' | 'light' | 'none' }>
}

/** LIVE-7: the rulings that a paper must disclose. */
export type Ruling = 'AUC-5' | 'CLR-3' | 'CLR-4'

export type Block =
  | { type: 'heading'; text: Text }
  | { type: 'paragraph'; text: Text; tone?: 'strong' | 'small' }
  | { type: 'list'; items: Text[]; numbered?: boolean }
  | { type: 'facts'; facts: [label: Text, value: Cell][] }
  | { type: 'fields'; rows: Field[][] }
  | { type: 'ticks'; label?: Text; ticks: Tick[]; inline?: boolean }
  | { type: 'signatures'; signatures: Signature[] }
  /** A filled form's QR code. */
  | { type: 'code'; text: string }
  /** Starts a page; with a title, it starts another paper within this one. */
  | { type: 'page'; title?: Text; subtitle?: Text; forFax?: boolean }
  | Table
  | Chart
  | Months

/** What a paper's definition builds. */
export interface Content {
  /** The definition's title unless given. */
  title?: Text
  subtitle?: Text
  landscape?: boolean
  /** It will go through a fax machine: black, bold, with thick lines. */
  forFax?: boolean
  /** Falsy entries are dropped, so a block can stand behind a condition. */
  blocks: (Block | false | null | undefined)[]
  /** The rulings on which its figures rest; each gets its note at the end. */
  rulings?: Ruling[]
}

/** A finished paper: plain data, which crosses to the worker and becomes any format in either language. */
export interface PaperDocument {
  title: Text
  subtitle?: Text
  landscape: boolean
  forFax?: boolean
  blocks: Block[]
  /** Null for a blank form printed without a venue. */
  origin: { venue: string; rehearsal: boolean; at: Instant; isPast?: boolean } | null
}
