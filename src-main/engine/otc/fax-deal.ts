import {
  differingTerms,
  type Deal,
  type DealState,
  type DealTerms,
  type FaxFields,
  type FaxForm,
} from '#shared/records/otc.ts'
import type { FaxFormKind } from '#shared/vocabulary.ts'
import type { State } from '../state/state.ts'
import { nextPlace } from './deal-checks.ts'

export type FormInHand = FaxFields & { form: FaxFormKind }

export const termsOf = ({ instrument, seller, buyer, quantity, price }: DealTerms): DealTerms => ({
  instrument,
  seller,
  buyer,
  quantity,
  price,
})

export const fieldsOf = (form: FaxFields): FaxFields => ({
  ...termsOf(form),
  issuer: form.issuer,
  account: form.account ?? null,
  receivedAt: form.receivedAt,
})

/** The forms that count: not voided, and not a notification that the seller has since changed in the system. */
export function countingForms({ forms, keyedIn }: Deal): FaxForm[] {
  return forms.filter(({ voided, form }) => !voided && !(keyedIn && form === 'notification'))
}

function afterFirstForm(state: State, deal: Deal | undefined, first: FormInHand): DealState {
  const entry = { at: first.receivedAt, sequence: (deal?.entry ?? nextPlace(state, 0)).sequence }
  return {
    ...termsOf(first),
    status: 'entered',
    removal: null,
    enteredBy: first.form === 'notification' ? 'sell' : null,
    entry,
    confirmation: null,
  }
}

function afterSecondForm(state: State, deal: Deal | undefined, entered: DealState, second: FormInHand): DealState {
  const confirmation = {
    at: Math.max(entered.entry.at, second.receivedAt),
    sequence: (deal?.confirmation ?? nextPlace(state, 0)).sequence,
  }
  // A mismatch keeps its place too, so that a corrected slip costs the parties nothing in the queue (COR-1).
  if (differingTerms(entered, second).length > 0)
    return { ...entered, status: 'removed', removal: 'mismatch', confirmation }
  return { ...entered, status: 'confirmed', enteredBy: entered.enteredBy ?? 'sell', confirmation }
}

/**
 * Where a deal stands, given the forms that count in the order of their recording (FAX-3, FAX-4). It is worked out
 * afresh after each correction, which undoes whatever followed from the slip (COR-1).
 */
export function dealStateWith(state: State, deal: Deal | undefined, forms: FormInHand[]): DealState | null {
  const [first, second] = forms
  if (deal?.keyedIn) {
    const entered: DealState = {
      ...termsOf(deal),
      status: 'entered',
      removal: null,
      enteredBy: deal.enteredBy,
      entry: deal.entry,
      confirmation: null,
    }
    return first ? afterSecondForm(state, deal, entered, first) : entered
  }
  if (!first) return null
  const entered = afterFirstForm(state, deal, first)
  if (second) return afterSecondForm(state, deal, entered, second)
  const confirmedInSystem =
    deal?.status === 'confirmed' && countingForms(deal).length === 1 && differingTerms(deal, first).length === 0
  return confirmedInSystem ? { ...entered, status: 'confirmed', confirmation: deal.confirmation } : entered
}
