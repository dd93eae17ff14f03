import type { RegistryEvent } from '#shared/events/registry.ts'
import { certificateKey, type AccountEntry } from '#shared/records/registry.ts'
import { holdingOf } from '../clearing/cover.ts'
import { memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { certificatesNumbered } from './certificates.ts'

type Posting = Pick<AccountEntry, 'at' | 'member' | 'instrument' | 'kind' | 'quantity' | 'ref'>

/** Every change to a holding or its blocked rights goes through here, so that the account's history is whole. */
export function post(state: State, { at, member, instrument, kind, quantity, ref }: Posting): void {
  const holding = holdingOf(memberOf(state, member), instrument)
  if (kind !== 'blocked' && kind !== 'unblocked') holding.held += quantity
  if (kind === 'blocked' || kind === 'unblocked' || kind === 'redeemed') holding.blocked += quantity
  if (quantity === 0) return
  const { accountEntries } = state.records
  const { held, blocked } = holding
  accountEntries.add({
    number: accountEntries.count + 1,
    date: state.today,
    at,
    member,
    instrument,
    kind,
    quantity,
    held,
    blocked,
    ref,
  })
}

export const registryReducers: Reducers<RegistryEvent['type']> = {
  'certificate.entered'(state, { at, certificate }) {
    const { id, owner, instrument, quantity } = certificate
    state.records.certificates.add({ ...certificate, entry: certificatesNumbered(state, id).length + 1, voided: null })
    post(state, { at, member: owner, instrument, kind: 'certificate', quantity, ref: id })
  },

  'certificate.voided'(state, event) {
    state.records.certificates.edit(certificateKey(event)).voided = event.stamp
    post(state, { ...event, kind: 'certificate-voided', quantity: -event.quantity, ref: event.id })
  },

  'rights.blocked'(state, event) {
    post(state, { ...event, kind: 'blocked', ref: event.stamp.ref })
  },

  'rights.unblocked'(state, event) {
    post(state, { ...event, kind: 'unblocked', quantity: -event.quantity, ref: event.stamp.ref })
  },

  'rights.redeemed'(state, event) {
    post(state, { ...event, kind: 'redeemed', quantity: -event.quantity, ref: event.stamp.ref })
  },
}
