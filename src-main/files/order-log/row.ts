import type { InputOf } from '#shared/commands/index.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, readInstant, type Instant, type IsoDate } from '#shared/time.ts'
import { code, type CellReader } from '../imports/cells.ts'
import { NO_TIME, price, quantityIn, readOrder } from '../imports/kinds.ts'
import { readMoment } from '../imports/moments.ts'
import type { RowCells } from '../imports/row-cells.ts'
import { excerpt, textOf } from '../tables/sheet.ts'
import { exportedTerms } from './details.ts'
import { logEvent, type LogEvent } from './events.ts'

export type OrderCommand = InputOf<`order.${Exclude<LogEvent, 'outcome'>}`>

/** What a member did to an order, and when. */
export interface LoggedOrder {
  at: Instant
  command: OrderCommand
  /** Its journal entry, in Parkiet's own export; otherwise 0. */
  entry: number
}

const TEXT = {
  noDate: m(
    'the time has no date; give it here, or in a column “date”',
    'przy godzinie brakuje daty; podaj ją tutaj albo w kolumnie „data”',
  ),
  years: m('{date} is not in the years 2000 to 2099', 'data {date} nie mieści się w latach 2000–2099'),
  noChange: m('a change needs a new quantity or a new price', 'zmiana wymaga nowej liczby albo nowej ceny'),
}

const day: CellReader<IsoDate | undefined> = (cell) => readMoment(cell).date ?? undefined
const entryNumber: CellReader<number> = (cell) => Number(textOf(cell).replace(/\D/g, ''))

function momentOn(given: IsoDate | undefined): CellReader<Instant> {
  return (cell) => {
    const moment = readMoment(cell)
    const date = moment.date ?? given
    if (moment.time === null) throw new Problem(NO_TIME, { text: excerpt(textOf(cell)) })
    if (date === undefined) throw new Problem(TEXT.noDate)
    const at = date >= '2000' && date < '2100' ? readInstant(`${date}T${moment.time}`, null) : null
    if (at === null) throw new Problem(TEXT.years, { date: { date } })
    return at
  }
}

function timeOf(row: RowCells): Instant | undefined {
  if (!row.has('time')) return row.required('date', momentOn(undefined))
  const date = row.optional('date', day)
  return row.isWrong('date') ? undefined : row.required('time', momentOn(date))
}

function commandOf(row: RowCells, event: Exclude<LogEvent, 'outcome'>, date?: IsoDate): OrderCommand | null {
  if (event === 'place') {
    const { at: _at, ...order } = readOrder(row, date) ?? {}
    const terms = row.has('entry') ? row.optional('details', exportedTerms) : undefined
    return 'cmd' in order ? { ...order, ...terms } : null
  }
  const [member, id] = [row.required('member', code), row.required('id', code)]
  if (!member || !id) return null
  if (event !== 'modify') return { cmd: `order.${event}`, member, id }
  const quantity = row.optional('quantity', quantityIn(row.optional('instrument', code)))
  const limit = row.optional('price', price)
  if (!quantity && !limit && row.faults.length === 0) row.fault('quantity', sentence(TEXT.noChange))
  return { cmd: 'order.modify', member, id, ...(quantity && { quantity }), ...(limit && { price: limit }) }
}

/** In Parkiet's export, an order that a rule suspended or cancelled has that rule in its details. */
const isByRule = (row: RowCells, event: LogEvent): boolean =>
  (event === 'suspend' || event === 'cancel') && row.has('entry') && row.optional('details', textOf) !== undefined

/** Null if a cell is wrong; `row` then knows why. Without a column of events, each row is a new order. */
export function readLogRow(row: RowCells): LoggedOrder | 'outcome' | null {
  const event = row.has('event') ? row.required('event', logEvent) : 'place'
  if (event === undefined) return null
  if (event === 'outcome' || isByRule(row, event)) return 'outcome'
  const at = timeOf(row)
  const command = commandOf(row, event, at === undefined ? undefined : dateOf(at))
  const entry = row.optional('entry', entryNumber) ?? 0
  return at !== undefined && command && row.faults.length === 0 ? { at, command, entry } : null
}
