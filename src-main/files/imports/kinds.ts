import { BOUNDS } from '#shared/commands/fields.ts'
import type { Field, ImportedOrder, ImportKind, RowCommand } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Validity } from '#shared/vocabulary.ts'
import { excerpt, folded, textOf } from '../tables/sheet.ts'
import { code, countsThousands, money, name, quantity, side, validity, type CellReader } from './cells.ts'
import { readMoment, type CellDateTime } from './moments.ts'
import type { RowCells } from './row-cells.ts'

export interface Kind {
  required: readonly Field[]
  /** The fields that name what a row is about. One key may not come twice with different figures. */
  key: readonly Field[]
  /** Null if a cell is wrong; `row` then knows why. */
  read(row: RowCells): RowCommand | null
}

export const NO_TIME = m('“{text}” has no time of day', 'w „{text}” brakuje godziny')
const UNTIL_UNFIT = m(
  '{validity, select, date {an order good until a date needs that date, without a time, in the column “until”} timed {a timed order needs a Warsaw time of the order’s day in the column “until”} other {an order with the validity “{name}” takes no date or time here}}',
  '{validity, select, date {zlecenie do dnia wymaga daty, bez godziny, w kolumnie „do”} timed {zlecenie czasowe wymaga w kolumnie „do” godziny z dnia zlecenia} other {przy ważności „{name}” nie podaje się tu daty ani godziny}}',
)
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
  if (countsThousands(textOf(cell), context)) throw new Problem(FUTURES_IN_MWH)
  return orderQuantity(cell, context)
}

export const quantityIn = (instrument = ''): CellReader<number> => (/^F_TGe24/i.test(instrument) ? contracts : orderQuantity)

const orderTime: CellReader<string> = (cell) => {
  const { date, time } = readMoment(cell)
  if (time === null) throw new Problem(NO_TIME, { text: excerpt(textOf(cell)) })
  return date === null ? time : `${date}T${time}`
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
  members: {
    required: ['code'],
    key: ['code'],
    read(row) {
      const [id, fullName] = [row.required('code', code), row.optional('name', name)]
      const [rspCode, otcCode] = [row.optional('rspCode', code), row.optional('otcCode', code)]
      const [phone, email] = [row.optional('phone', code), row.optional('email', name)]
      if (!id) return null
      return {
        cmd: 'member.add',
        id,
        ...(fullName && { name: fullName }),
        ...(rspCode && { rspCode }),
        ...(otcCode && { otcCode }),
        ...(phone && { phone }),
        ...(email && { email }),
      }
    },
  },
  orders: {
    required: ['member', 'id', 'instrument', 'side', 'quantity', 'price'],
    key: ['member', 'id'],
    read: (row) => readOrder(row, row.optional('time', orderTime)),
  },
}
