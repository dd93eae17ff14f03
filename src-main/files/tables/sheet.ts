import { TABLE_LIMITS } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import { formatNumber } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { DAY, HOUR, isDate, MINUTE, SECOND } from '#shared/time.ts'
import type { Section } from './number-formats.ts'

export interface NumberCell extends Pick<Section, 'places' | 'unit' | 'scale'> {
  type: 'number'
  value: number
  text: string
}

/** Columns count from 0, and rows from 1. */
export interface Range {
  left: number
  right: number
  top: number
  bottom: number
}

/** A text file has only text. A workbook also has numbers, dates, and formulas that give no value. */
export type Cell =
  | string
  | NumberCell
  /** Days since 30 December 1899, the fraction being the time of day. */
  | { type: 'moment'; days: number }
  | { type: 'error'; text: string }
  | { type: 'uncomputed' }

export interface Row {
  /** The row of a sheet, or the line of a text file on which it starts. */
  number: number
  /** A workbook's row may have holes. */
  cells: (Cell | undefined)[]
  hidden?: boolean
  /** The merged ranges that cross it. */
  merges?: readonly Range[]
}

export interface Sheet {
  /** The first rows, among which the header is sought. */
  head: Row[]
  isHiddenColumn?(index: number): boolean
  /** The rows below `header`. Throws before reading any if there are more than `most`. */
  below(header: Row, most: number): Iterable<Row>
}

export const HEAD_ROWS = 100
const DAYS_BEFORE_1970 = 25_569

const TOO_MANY_ROWS = m(
  'The table has more than {most} rows, which is the limit. Split it into smaller files.',
  'Tabela ma ponad {most} wierszy, a taki jest limit. Podziel ją na mniejsze pliki.',
)

export function checkRowCount(rows: number, most: number = TABLE_LIMITS.rows): void {
  // Plain spaces, so that the figure can be searched for in a terminal.
  if (rows > most) throw new Problem(TOO_MANY_ROWS, { most: formatNumber('en', most).replace(/\s/g, ' ') })
}

/** What nobody sees and nobody meant: NUL padding, soft hyphens, zero-width spaces, direction marks, stray BOMs. */
// oxlint-disable-next-line no-control-regex
const INVISIBLE = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g
const FULL_WIDTH = /[．０-９Ａ-Ｚａ-ｚ]/g
const PLAIN = /^[ -~]*$/

export const tidy = (text: string): string =>
  (PLAIN.test(text)
    ? text
    : text
        .replace(INVISIBLE, '')
        .replace(/\p{Zs}/gu, ' ')
        .replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
        .normalize()
  ).trim()

export const withoutZeroSeconds = (time: string): string => time.replace(/(?::00)?\.000$/, '')

/** A cell's own words, for showing it and for matching it against known words. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return cell ?? ''
  if (cell.type === 'uncomputed') return '=…'
  if (cell.type !== 'moment') return cell.text
  const moment = new Date(Math.round((cell.days - DAYS_BEFORE_1970) * DAY)).toISOString()
  const time = withoutZeroSeconds(moment.slice(11, 23))
  if (cell.days < 1) return time
  return time === '00:00' ? moment.slice(0, 10) : `${moment.slice(0, 10)} ${time}`
}

const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/

/** Strict XLSX writes a moment out, with the residue of binary fractions: `10:59:59.9999999999984025`. */
export function isoMoment(text: string): Cell {
  const [whole, date = '', hours = 0, minutes = 0, seconds = 0] = ISO_MOMENT.exec(text) ?? []
  // A time alone may be put on the calendar's day zero.
  const day = date < '1900' ? 0 : Date.parse(date) / DAY + DAYS_BEFORE_1970
  if (!whole || (day !== 0 && !isDate(date))) return text
  return {
    type: 'moment',
    days: day + (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND) / DAY,
  }
}

/** 0 is `A`, 26 is `AA`. */
export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
}

/** Lower-case words without diacritics or punctuation: `Kod RŚP:` and `kod_rsp` are the same. */
export function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('ł', 'l')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

/** Short enough, and on one line, for a message. */
export function excerpt(text: string): string {
  const line = text.slice(0, 61).replace(/\p{Cc}/gu, ' ')
  return line.length > 60 ? `${line.slice(0, 59).toWellFormed()}…` : line
}
