import type { MembershipEvent } from '#shared/events/membership.ts'
import { emptyFile, type MemberFile } from '#shared/records/membership.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { isSameNumber } from '#shared/telephone.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { present } from '../invariant.ts'
import { memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'

function editFile({ records: { memberFiles }, today }: State, id: string): MemberFile {
  return memberFiles.live.get(id) ?? memberFiles.add(emptyFile(id, today))
}

function relieve(file: MemberFile, id: string): void {
  file.supervisors = file.supervisors.filter((other) => other !== id)
}

export const membershipReducers: Reducers<MembershipEvent['type']> = {
  'membership.applied'(state, { member, stamp }) {
    const file = editFile(state, member)
    if (file.membership) file.earlier.membership.push(file.membership)
    file.membership = { status: 'pending', filed: stamp, checked: [], decided: null }
  },

  'admission.applied'(state, { member, terms, changesScope, stamp }) {
    const file = editFile(state, member)
    if (file.admission) file.earlier.admission.push(file.admission)
    file.admission = {
      ...terms,
      changesScope,
      status: 'pending',
      filed: stamp,
      checked: [],
      decided: null,
    }
  },

  'application.checked'(state, { member, application, items }) {
    present(editFile(state, member)[application], 'an application').checked = items
  },

  'application.corrected'(state, { member, application, receivedAt, stamp }) {
    const slip = present(editFile(state, member)[application], 'an application')
    slip.corrections = [...(slip.corrections ?? []), { ...stamp, before: takenAt(slip.filed) }]
    slip.filed = { ...slip.filed, decidedAt: receivedAt }
  },

  'application.decided'(state, { member, application, approve, reason, stamp }) {
    const file = editFile(state, member)
    const decided = present(file[application], 'an application')
    if (approve && application === 'admission' && file.admission) {
      const { ownAccount, clientAccount } = file.admission
      file.scope = { ownAccount, clientAccount }
    }
    decided.status = approve ? 'approved' : 'refused'
    decided.decided = { ...stamp, reason }
  },

  'member.admitted'(state, { member, market }) {
    const { details } = memberOf(state, member)
    details.markets = MARKETS.filter((other) => other === market || details.markets.includes(other))
  },

  'member.classified'(state, { member, firm }) {
    editFile(state, member).firm = firm
  },

  'member.described'(state, { member, changes }) {
    const file = editFile(state, member)
    file.particulars = { ...file.particulars, ...changes }
  },

  'broker.updated'(state, { member, broker }) {
    const file = editFile(state, member)
    file.brokers = file.brokers.map((other) => (other.id === broker.id ? broker : other))
  },

  'broker.added'(state, { member, broker }) {
    editFile(state, member).brokers.push(broker)
  },

  'broker.removed'(state, { member, id }) {
    const file = editFile(state, member)
    file.brokers = file.brokers.filter((broker) => broker.id !== id)
    relieve(file, id)
  },

  'broker.made-supervisor'(state, { member, id, phone, alongside }) {
    const file = editFile(state, member)
    file.supervisors = alongside ? [...new Set([...file.supervisors, id])] : [id]
    file.brokers = file.brokers.map((broker) =>
      broker.id === id && !isSameNumber(phone, broker.mobile) ? { ...broker, phone } : broker,
    )
  },

  'broker.relieved': (state, { member, id }) => relieve(editFile(state, member), id),
}
