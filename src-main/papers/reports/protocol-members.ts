import type { MemberState } from '#main/engine/state/state.ts'
import { m } from '#shared/text/message.ts'
import { endOfDay, type IsoDate } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Table } from '../document.ts'
import { WORDS } from '../words.ts'
import type { ProtocolDay } from './protocol-day.ts'

const TEXT = {
  title: m('Members concerned', 'Członkowie giełdy, których dotyczy protokół'),
  name: m('Name on that day', 'Nazwa w tym dniu'),
}

const MEMBER_FIELDS = new Set(['member', 'members', 'buyer', 'seller', 'counterparty'])

function* codesIn(value: unknown, isMember = false): Generator<string> {
  if (typeof value === 'string' && isMember) yield value
  else if (Array.isArray(value)) for (const item of value) yield* codesIn(item, isMember)
  else if (typeof value === 'object' && value !== null)
    for (const [field, inner] of Object.entries(value)) yield* codesIn(inner, MEMBER_FIELDS.has(field))
}

const nameOn = ({ formerNames, details }: MemberState, date: IsoDate): string =>
  (formerNames.find(({ until }) => until >= endOfDay(date)) ?? details).name

/** COR-4: the members in these records, by the names that they had at the end of the day. */
export function memberTable({ state, date }: ProtocolDay, records: unknown[]): Table | false {
  const members = [...new Set(codesIn(records))].toSorted().flatMap((code) => state.members.get(code) ?? [])
  return (
    members.length > 0 &&
    table(members, [column(WORDS.code, ({ details }) => details.id), column(TEXT.name, (one) => nameOn(one, date))], {
      title: TEXT.title,
    })
  )
}
