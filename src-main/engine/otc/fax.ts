import { bargainOf, validForm, type Deal, type DealState, type FaxForm } from '#shared/records/otc.ts'
import type { Day } from '#shared/records/venue.ts'
import type { FaxFormKind } from '#shared/vocabulary.ts'
import { present } from '../invariant.ts'
import { refuse } from '../refuse.ts'
import { instrumentOf, knownDay, knownMember, knownRecord, rulebookOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { givenFields } from '../venue/given-fields.ts'
import { requireUnblocked } from '../venue/members.ts'
import { requireBeforeAcceptance, requireChange } from './corrections.ts'
import {
  dealAccount,
  isInOtcWindow,
  otcRulesOf,
  refuseDealStatus,
  requireSoundTerms,
  windowValues,
} from './deal-checks.ts'
import { countingForms, fieldsOf, dealStateWith, termsOf, type FormInHand } from './fax-deal.ts'
import { cameInOutage } from './outages.ts'

/** FAX-1, FAX-2 */
function requireValidForm(state: State, day: Day, paper: FormInHand, typedTime: string | undefined): void {
  const { form, issuer, receivedAt } = paper
  knownMember(state, issuer)
  const instrument = requireSoundTerms(state, paper, day.date)
  const rulebook = instrument.rules.id
  if (!otcRulesOf(instrument).fax) refuse('fax-not-offered', { instrument: instrument.code }, rulebook)
  const expected = form === 'notification' ? paper.seller : paper.buyer
  if (issuer !== expected) refuse('fax-wrong-issuer', { form: { term: `form.${form}` }, expected, issuer }, rulebook)
  requireBeforeAcceptance(day)
  if (!isInOtcWindow(state, day, receivedAt))
    refuse('fax-outside-window', { receivedAt: { dateTime: receivedAt }, ...windowValues(state, day.date) }, rulebook)
  if (!cameInOutage(state, receivedAt, typedTime))
    refuse('fax-no-outage', { receivedAt: { time: receivedAt } }, rulebook)
}

/** FAX-3, FAX-4 */
function requireAwaits(state: State, deal: Deal, day: Day, form: FaxFormKind): void {
  const { id } = deal
  const rulebook = rulebookOf(state, deal.instrument)
  if (deal.kind === 'tpr') refuse('fax-for-tpr', { id }, rulebook)
  if (deal.date !== day.date || (deal.status !== 'entered' && deal.removal !== 'voided')) refuseDealStatus(state, deal)
  if (deal.status === 'entered' && form !== missingForm(deal))
    refuse('fax-form-twice', { id, form: { term: `form.${form}` } }, rulebook)
}

/** The half that an entered deal still lacks. */
export const missingForm = ({ enteredBy }: Deal): FaxFormKind => (enteredBy === null ? 'notification' : 'confirmation')

/** The form that would complete a deal, if one can (FAX-3, FAX-4). */
export function awaitedForm(state: State, deal: Deal): FaxFormKind | null {
  const takesForm =
    deal.status === 'entered' && deal.kind === 'tpnr' && otcRulesOf(instrumentOf(state, deal.instrument)).fax
  return takesForm ? missingForm(deal) : null
}

/** COR-1 */
function correctableForm(
  state: State,
  { id, form }: { id: string; form: FaxFormKind },
): { deal: Deal; day: Day; slip: FaxForm } {
  const deal = knownRecord(state.records.deals, 'thing.deal', id)
  const slip = validForm(deal, form) ?? refuse('fax-form-absent', { id, form: { term: `form.${form}` } })
  const day = state.records.days.find(deal.date)
  requireBeforeAcceptance(present(day, 'a deal’s day'))
  if (deal.status === 'withdrawn') refuseDealStatus(state, deal)
  if (!countingForms(deal).includes(slip)) refuse('fax-superseded', { id })
  return { deal, day: knownDay(state, deal.date), slip }
}

/** FAX-5: the chair's word is kept, but only the desk asks for it. */
function wordGiven(
  state: State,
  { id, otherThan = [] }: { id: string; otherThan?: string[] | undefined },
): { otherThan?: string[] } {
  const others = [...new Set(otherThan)].filter((other) => other !== id)
  for (const other of others) knownRecord(state.records.deals, 'thing.deal', other)
  return others.length > 0 ? { otherThan: others } : {}
}

export const faxHandlers: Handlers<'fax.record' | 'fax.correct' | 'fax.void' | 'fax.join'> = {
  'fax.record'(turn, command) {
    const { state } = turn
    const { id, form } = command
    const day = knownDay(state, command.date)
    const typed = { ...command, receivedAt: turn.paperTime(command.receivedAt, 'receivedAt') }
    requireValidForm(state, day, typed, command.receivedAt)
    const fields = fieldsOf({ ...typed, account: dealAccount(state, typed.issuer, typed.instrument, typed.account) })
    const paper = { ...fields, form }
    requireUnblocked(knownMember(state, paper.issuer))
    const deal = state.records.deals.find(id)
    if (deal) requireAwaits(state, deal, day, form)
    const standing = present(dealStateWith(state, deal, [...(deal ? countingForms(deal) : []), paper]), 'a deal')
    turn.emit({
      type: 'fax.recorded',
      at: turn.now,
      id,
      form,
      date: day.date,
      fields,
      ...wordGiven(state, command),
      standing,
      stamp: turn.stamp(command),
    })
  },

  'fax.correct'(turn, command) {
    const { state } = turn
    const { id, form } = command
    const { deal, day, slip } = correctableForm(state, command)
    const receivedAt = command.receivedAt === undefined ? slip.receivedAt : turn.pastInstant(command.receivedAt)
    const fields = {
      ...fieldsOf(slip),
      ...givenFields(command, ['issuer', 'seller', 'buyer', 'instrument', 'quantity', 'price']),
      receivedAt,
    }
    requireValidForm(state, day, { ...fields, form }, command.receivedAt)
    if (command.account !== undefined || fields.issuer !== slip.issuer)
      fields.account = dealAccount(state, fields.issuer, fields.instrument, command.account)
    requireChange(fieldsOf(slip), fields)
    const paper = { ...fields, form }
    if (paper.issuer !== slip.issuer) requireUnblocked(knownMember(state, paper.issuer))
    const standing = present(
      dealStateWith(
        state,
        deal,
        countingForms(deal).map((other) => (other === slip ? paper : other)),
      ),
      'a deal',
    )
    turn.emit({
      type: 'fax.corrected',
      at: turn.now,
      id,
      form,
      fields,
      ...wordGiven(state, command),
      standing,
      stamp: turn.reasoned(command),
    })
  },

  'fax.void'(turn, command) {
    const { id, form } = command
    const { deal, slip } = correctableForm(turn.state, command)
    const voided: DealState = {
      ...termsOf(deal),
      status: 'removed',
      removal: 'voided',
      enteredBy: null,
      entry: deal.entry,
      confirmation: null,
    }
    const standing =
      dealStateWith(
        turn.state,
        deal,
        countingForms(deal).filter((other) => other !== slip),
      ) ?? voided
    turn.emit({ type: 'fax.voided', at: turn.now, id, form, standing, stamp: turn.reasoned(command) })
  },

  /** FAX-5 */
  'fax.join'(turn, command) {
    const { state } = turn
    const { id, from } = command
    const deal = knownRecord(state.records.deals, 'thing.deal', id)
    const lone = knownRecord(state.records.deals, 'thing.deal', from)
    requireBeforeAcceptance(knownDay(state, deal.date))
    if (deal.kind === 'tpr') refuse('fax-for-tpr', { id }, rulebookOf(state, deal.instrument))
    if (
      deal.date !== lone.date ||
      awaitedForm(state, deal) !== 'confirmation' ||
      awaitedForm(state, lone) !== 'notification'
    )
      refuse('fax-not-two-halves', { id, from })
    if (bargainOf(deal) !== bargainOf(lone)) refuse('fax-halves-differ', { id, from })
    const standing = present(dealStateWith(state, deal, [...countingForms(deal), ...countingForms(lone)]), 'a deal')
    turn.emit({
      type: 'fax.joined',
      at: turn.now,
      id,
      from,
      form: 'confirmation',
      standing,
      stamp: turn.stamp(command),
    })
    turn.emit({ type: 'deal.removed', at: turn.now, id: from, removal: 'joined' })
  },
}
