import type { EventOf, EventType } from '#shared/events/index.ts'
import { validForm, type Deal, type DealState, type FaxForm } from '#shared/records/otc.ts'
import type { FaxFormKind, Side } from '#shared/vocabulary.ts'
import { present } from '../invariant.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { fieldsOf, termsOf } from './fax-deal.ts'

function changeDeal({ records, counters }: State, id: string, changes: Partial<Deal>): Deal {
  const deal = Object.assign(records.deals.edit(id), changes)
  counters.queue = Math.max(counters.queue, deal.entry.sequence, deal.confirmation?.sequence ?? 0)
  return deal
}

function addDeal(state: State, deal: Pick<Deal, 'id' | 'date' | 'kind' | 'keyedIn'>, standing: DealState): void {
  state.records.deals.add({
    ...deal,
    ...standing,
    forms: [],
    withdrawalAskedBy: [],
    letters: [],
    keyedAccounts: { buyAccount: null, sellAccount: null },
    joinedTo: null,
    trade: null,
  })
  state.counters.queue = standing.entry.sequence
}

const formOf = (deal: Deal, kind: FaxFormKind): FaxForm => present(validForm(deal, kind), 'a form')

function noteWord(form: FaxForm, { otherThan, stamp }: EventOf<'fax.recorded' | 'fax.corrected'>): void {
  if (otherThan) (form.vouched ??= []).push({ ...stamp, otherThan })
}

function keyAccount({ keyedAccounts }: Deal, side: Side, account: string | null = null): void {
  keyedAccounts[`${side}Account`] = account
}

function noteWithdrawal(deal: Deal, { member, letter }: EventOf<'deal.withdrawal-asked' | 'deal.withdrawn'>): void {
  deal.withdrawalAskedBy.push(member)
  if (letter) deal.letters.push({ member, recorded: letter, voided: null })
}

export const dealReducers: Reducers<
  Extract<EventType, `${'deal' | 'withdrawal' | 'waiver' | 'acceptance' | 'outage' | 'fax'}.${string}`>
> = {
  'deal.entered'(state, event) {
    const { id, kind, enteredBy, entry } = event
    addDeal(
      state,
      { id, date: state.today, kind, keyedIn: true },
      { ...termsOf(event), status: 'entered', removal: null, enteredBy, entry, confirmation: null },
    )
    keyAccount(state.records.deals.edit(id), enteredBy, event.account)
  },

  'deal.modified'(state, { id, quantity, price, entry }) {
    changeDeal(state, id, { quantity, price, entry, keyedIn: true })
  },

  'deal.confirmed'(state, { id, confirmation, account }) {
    const deal = changeDeal(state, id, { status: 'confirmed', confirmation })
    keyAccount(deal, deal.enteredBy === 'sell' ? 'buy' : 'sell', account)
  },

  'deal.withdrawal-asked'(state, event) {
    noteWithdrawal(state.records.deals.edit(event.id), event)
  },

  'deal.withdrawn'(state, event) {
    noteWithdrawal(changeDeal(state, event.id, { status: 'withdrawn' }), event)
  },

  'withdrawal.voided'(state, { id, member, stamp }) {
    const deal = changeDeal(state, id, { status: 'confirmed' })
    deal.withdrawalAskedBy = deal.withdrawalAskedBy.filter((asker) => asker !== member)
    for (const letter of deal.letters) if (letter.member === member) letter.voided ??= stamp
  },

  'deal.accepted'(state, { id, trade, waiver }) {
    changeDeal(state, id, { status: 'accepted', trade })
    if (waiver !== null) state.records.waivers.edit(waiver).usedBy = id
  },

  'deal.removed'(state, { id, removal }) {
    changeDeal(state, id, { status: 'removed', removal })
  },

  'waiver.granted'(state, { waiver }) {
    state.records.waivers.add({ ...waiver, voided: null })
  },

  'waiver.voided'(state, { number, stamp }) {
    state.records.waivers.edit(number).voided = stamp
  },

  'acceptance.ran'(state, { date, stamp }) {
    state.records.days.edit(date).accepted = stamp
  },

  'outage.declared'(state, { outage }) {
    state.records.outages.add(outage)
  },

  'outage.ended'(state, { at, number, until = at }) {
    state.records.outages.edit(number).until = until
  },

  'outage.corrected'(state, { number, times, stamp }) {
    const outage = state.records.outages.edit(number)
    outage.corrections.push({ ...stamp, before: { since: outage.since, until: outage.until } })
    Object.assign(outage, times)
  },

  'outage.voided'(state, { number, stamp }) {
    state.records.outages.edit(number).voided = stamp
  },

  'fax.recorded'(state, event) {
    const { id, date, form, fields, standing, stamp } = event
    if (!state.records.deals.find(id)) addDeal(state, { id, date, kind: 'tpnr', keyedIn: false }, standing)
    const recorded: FaxForm = { ...fields, form, recorded: stamp, corrections: [], voided: null }
    noteWord(recorded, event)
    changeDeal(state, id, standing).forms.push(recorded)
  },

  'fax.corrected'(state, event) {
    const { id, form, fields, standing, stamp } = event
    const slip = formOf(changeDeal(state, id, standing), form)
    slip.corrections.push({ ...stamp, before: fieldsOf(slip) })
    Object.assign(slip, fields)
    noteWord(slip, event)
  },

  'fax.voided'(state, { id, form, standing, stamp }) {
    formOf(changeDeal(state, id, standing), form).voided = stamp
  },

  'fax.joined'(state, { id, from, form, standing, stamp }) {
    const lone = changeDeal(state, from, { joinedTo: id })
    const moved = formOf(lone, form)
    lone.forms = lone.forms.filter((other) => other !== moved)
    changeDeal(state, id, standing).forms.push({ ...moved, joined: { ...stamp, from } })
  },
}
