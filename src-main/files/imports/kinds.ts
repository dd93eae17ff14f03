import { BOUNDS } from '#shared/commands/fields.ts'
import type { Field, ImportedOrder, ImportKind, RowCommand } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Validity } from '#shared/vocabulary.ts'
import { logEvent } from '../order-log/events.ts'
import { excerpt, folded, textOf } from '../tables/sheet.ts'
import { code, countsThousands, money, quantity, side, validity, type CellReader } from './cells.ts'
import { given, readAccount, readBroker, readMember } from './members.ts'
import { readMoment, type CellDateTime } from './moments.ts'
import type { RowCells } from './row-cells.ts'

export interface Kind {
  required: readonly Field[]
  /** The fields that name what a row is about. One key may not come twice with different figures. */
  key: readonly Field[]
  /** Null if a cell is wrong; `row` then knows why. An `outcome` is the market's doing, such as a trade. */
  read(row: RowCells): RowCommand | 'outcome' | null
}

export const NO_TIME = m('“{text}” has no time of day', 'w „{text}” brakuje godziny')
const UNTIL_UNFIT = m(
  '{validity, select, date {an order good until a date needs that date, without a time, in the column “until”} timed {a timed order needs a Warsaw time of the order’s day in the column “until”} other {an order with the validity “{name}” takes no date or time here}}',
  '{validity, select, date {zlecenie do dnia wymaga daty, bez godziny, w kolumnie „do”} timed {zlecenie czasowe wymaga w kolumnie „do” godziny z dnia zlecenia} other {przy ważności „{name}” nie podaje się tu daty ani godziny}}',
)
const NO_DATE = m('“{text}” has no date', 'w „{text}” brakuje daty')
const OTHER_DATE = m(
  '“{text}” is not on the row’s date, {date}',
  '„{text}” nie przypada na datę z tego wiersza, {date}',
)
const NO_CHANGE = m('a change needs a new quantity or a new price', 'zmiana wymaga nowej liczby albo nowej ceny')
const FUTURES_IN_MWH = m(
  'futures are counted in contracts, but this quantity is in MWh',
  'kontrakty terminowe liczy się w sztukach, a ta ilość jest podana w MWh',
)

const limit = money(0, BOUNDS.valueGrosze)
const limitPrice = money(1, BOUNDS.priceGrosze)
const holding = quantity(0, BOUNDS.holding)
const orderQuantity = quantity(1, BOUNDS.quantity)

const NO_LIMIT = new Set(['pkc', 'bez limitu', 'no limit', 'market', 'mkt'])
export const price: CellReader<string | undefined> = (cell, context) =>
  NO_LIMIT.has(folded(textOf(cell))) ? undefined : limitPrice(cell, context)

const contracts: CellReader<number> = (cell, context) => {
  if (countsThousands(cell, context)) throw new Problem(FUTURES_IN_MWH)
  return orderQuantity(cell, context)
}

export const quantityIn = (instrument = ''): CellReader<number> =>
  /^F_TGe24/i.test(instrument) ? contracts : orderQuantity

const dated: CellReader<CellDateTime & { date: IsoDate }> = (cell) => {
  const { date, time } = readMoment(cell)
  if (date === null) throw new Problem(NO_DATE, { text: excerpt(textOf(cell)) })
  return { date, time }
}

/** The date and the time stand in one column, or one in each. */
function orderTime(row: RowCells): string | undefined {
  const day = row.optional('date', dated)
  const timed = row.optional('time', (cell) => {
    const [{ date, time }, text] = [readMoment(cell), excerpt(textOf(cell))]
    if (time === null) throw new Problem(NO_TIME, { text })
    if (date && day && date !== day.date) throw new Problem(OTHER_DATE, { text, date: { date: day.date } })
    return [date ?? day?.date, time].filter(Boolean).join('T')
  })
  return timed ?? (day?.time ? `${day.date}T${day.time}` : undefined)
}

/** An end without a validity can mean only one. */
function lifetime(row: RowCells, at: string | undefined): Pick<ImportedOrder, 'validity' | 'until'> {
  const stated = row.optional('validity', validity)
  const end = row.optional<CellDateTime>('until', readMoment)
  if (row.isWrong('validity') || row.isWrong('until')) return {}
  const wholeDay = end?.date != null && (end.time === null || /^(?:00:00|23:59)/.test(end.time))
  const chosen: Validity | undefined = stated ?? (end && (wholeDay ? 'date' : 'timed'))
  if (chosen === undefined) return {}
  const sameDay = end?.date == null || at?.startsWith(end.date) === true
  const until = chosen === 'date' && wholeDay ? end.date : chosen === 'timed' && sameDay ? end?.time : null
  if (until && !/:.*[Z+-]/.test(until)) return { validity: chosen, until }
  if (end || chosen === 'date' || chosen === 'timed') {
    row.fault(
      row.has('until') ? 'until' : 'validity',
      sentence(UNTIL_UNFIT, { validity: chosen, name: { term: `validity.${chosen}` } }),
    )
  }
  return { validity: chosen }
}

export function readOrder(row: RowCells, at: string | undefined): ImportedOrder | null {
  const [member, id, instrument] = [
    row.required('member', code),
    row.required('id', code),
    row.required('instrument', code),
  ]
  const direction = row.required('side', side)
  const size = row.required('quantity', quantityIn(instrument))
  const priced = row.optional('price', price)
  const lasts = lifetime(row, at)
  const account = row.optional('account', code)
  if (!member || !id || !instrument || !direction || !size) return null
  return {
    ...(at && { at }),
    cmd: 'order.place',
    member,
    id,
    instrument,
    side: direction,
    quantity: size,
    ...(priced && { price: priced }),
    ...lasts,
    ...(account && { account }),
  }
}

function readOrderRow(row: RowCells): RowCommand | 'outcome' | null {
  const event = row.optional('event', logEvent) ?? 'place'
  if (row.isWrong('event')) return null
  if (event === 'outcome') return event
  const at = orderTime(row)
  if (event === 'place') return readOrder(row, at)
  const [member, id] = [row.required('member', code), row.required('id', code)]
  if (!member || !id) return null
  if (event !== 'modify') return { ...(at && { at }), cmd: `order.${event}`, member, id }
  const size = row.optional('quantity', quantityIn(row.optional('instrument', code)))
  const priced = row.optional('price', price)
  if (!size && !priced && row.faults.length === 0) row.fault('quantity', sentence(NO_CHANGE))
  return { ...(at && { at }), cmd: 'order.modify', member, id, ...given({ quantity: size, price: priced }) }
}

export const KINDS: Record<ImportKind, Kind> = {
  limits: {
    required: ['member', 'amount'],
    key: ['member'],
    read(row) {
      const [member, amount] = [row.required('member', code), row.required('amount', limit)]
      return member && amount ? { cmd: 'clearing.limit', member, amount } : null
    },
  },
  holdings: {
    required: ['member', 'instrument', 'quantity'],
    key: ['member', 'instrument'],
    read(row) {
      const [member, instrument] = [row.required('member', code), row.required('instrument', code)]
      const held = row.required('quantity', holding)
      return member && instrument && held !== undefined
        ? { cmd: 'clearing.holding', member, instrument, quantity: held }
        : null
    },
  },
  members: { required: ['code'], key: ['code'], read: readMember },
  orders: {
    required: ['member', 'id', 'instrument', 'side', 'quantity', 'price'],
    key: ['member', 'id'],
    read: readOrderRow,
  },
  brokers: { required: ['member', 'person', 'exam'], key: ['member', 'person'], read: readBroker },
  accounts: { required: ['member', 'account'], key: ['member', 'account'], read: readAccount },
  tge24: {
    required: ['date', 'index'],
    key: ['date'],
    read(row) {
      const [day, value] = [row.required('date', dated), row.required('index', limitPrice)]
      return day && value ? { cmd: 'index.record', date: day.date, value } : null
    },
  },
}
