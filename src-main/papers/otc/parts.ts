import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { FAX_WORDS } from '#shared/forms/fax-words.ts'
import type { Correction, Reasoned, Stamp } from '#shared/records/stamp.ts'
import type { Member } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import type { Value } from '#shared/text/translate.ts'
import { column, field, table } from '../blocks.ts'
import type { Block, Cell, Field, Text } from '../document.ts'
import { memberName, stamped, together } from '../parts.ts'
import { WORDS } from '../words.ts'

export const OTC_WORDS = {
  registryCode: FAX_WORDS.registryCode,
  place: FAX_WORDS.place,
  deal: FAX_WORDS.deal,
  buyAccount: m('Buyer’s account', 'Konto kupującego'),
  sellAccount: m('Seller’s account', 'Konto sprzedającego'),
  amendments: m('Corrections', 'Poprawki'),
  when: m('When and by whom', 'Kiedy i kto'),
  before: m('What stood before', 'Poprzednia treść'),
  voided: m('voided', 'unieważniono'),
}

export const rightsOf = (state: State, { instrument, quantity }: { instrument: string; quantity: number }): Value => ({
  quantity,
  unit: instrumentOf(state, instrument).rules.unit,
})

/** A member's name and registry code, side by side; empty without the member. */
export function partyRow(state: State | null, label: Text, member: string | undefined): Field[] {
  const isKnown = state !== null && member !== undefined
  return [
    field(label, isKnown ? memberName(state, member) : undefined, { width: 3 }),
    field(OTC_WORDS.registryCode, isKnown ? state.members.get(member)?.details.rspCode : undefined),
  ]
}

/** By name. */
export const rpmMembers = (state: State): Member[] =>
  [...state.members.values()]
    .map(({ details }) => details)
    .filter(({ markets }) => markets.includes('RPM'))
    .toSorted((a, b) => (a.name || a.id).localeCompare(b.name || b.id, 'pl'))

/** Where a member should send a paper. */
export const contactsOf = (state: State | null): Text | undefined =>
  state
    ? together([state.profile.name, state.profile.fax && together([m('fax', 'faks'), state.profile.fax], ' ')])
    : undefined

export interface Amendment {
  /** What was amended, where a table holds several records. */
  what?: Text
  stamp: Stamp & { reason: Text }
  before: Cell
}

export function amendmentsOf<Fields>(
  record: Fields & { corrections: Correction<NoInfer<Fields>>[]; voided: Reasoned | null },
  tell: (fields: Fields) => Text,
  what?: Text,
): Amendment[] {
  const { corrections, voided } = record
  return [
    ...corrections.map((stamp) => ({ what, stamp, before: tell(stamp.before) })),
    ...(voided ? [{ what, stamp: voided, before: together([OTC_WORDS.voided, tell(record)], ': ') }] : []),
  ]
}

/** COR-1: both versions stay on the papers. */
export function amendmentsTable(amendments: Amendment[]): Block | false {
  const columns = [
    amendments.some(({ what }) => what) && column<Amendment>(m('Record', 'Zapis'), ({ what }) => what ?? null),
    column<Amendment>(OTC_WORDS.when, ({ stamp }) => stamped(stamp)),
    column<Amendment>(WORDS.reason, ({ stamp }) => stamp.reason),
    column<Amendment>(OTC_WORDS.before, ({ before }) => before),
  ]
  return amendments.length > 0 && table(amendments, columns, { title: OTC_WORDS.amendments })
}
