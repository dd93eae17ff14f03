import type { State } from '#main/engine/state/state.ts'
import { FAX_WORDS } from '#shared/forms/fax-words.ts'
import { Problem } from '#shared/problem.ts'
import type { Deal, FaxFields, FaxForm } from '#shared/records/otc.ts'
import type { Reasoned } from '#shared/records/stamp.ts'
import { ON_ACCOUNT, tellOtherThan } from '#shared/story/events/otc.ts'
import { ifGiven } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf } from '#shared/time.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { choice, field, fields, heading, newPage, paragraph, signatures, tick, withoutAbsent } from '../blocks.ts'
import type { Block, Content, Text } from '../document.ts'
import { figuresFromToday, figuresOn } from '../figures.ts'
import { codeBlock } from '../form-code.ts'
import type { Paper } from '../paper.ts'
import { memberName, recent, recordOf, stamped, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { amendmentsOf, amendmentsTable, contactsOf, OTC_WORDS, partyRow, rightsOf } from './parts.ts'

const TEXT = {
  ...FAX_WORDS,
  rule: m(
    'For use only while the exchange’s system is down. Both forms must arrive on the OTC day, from {otcFrom} and before {otcTo}{amended}, and give the same parties, number of rights and price.',
    'Tylko na czas awarii systemu giełdy. Oba formularze muszą wpłynąć w dniu transakcji pozasesyjnych, od {otcFrom} i przed {otcTo}{amended}, i podawać te same strony, liczbę praw i cenę.',
  ),
  window: m('from {otcFrom} and before {otcTo}{amended}.', 'od {otcFrom} i przed {otcTo}{amended}.'),
  copy: m(
    'A copy of what was typed in ({stamp}). The place and the signature are on the faxed original.',
    'Odpis wpisanych danych ({stamp}). Miejscowość i podpis znajdują się na oryginale z faksu.',
  ),
  voided: m('This form has been voided.', 'Ten formularz unieważniono.'),
  form: m(
    '{seller} → {buyer}, {quantity} of {instrument} at {price}, received {receivedAt}{account}',
    '{seller} → {buyer}, {instrument}, {quantity} po {price}, wpływ {receivedAt}{account}',
  ),
  joined: m(
    'First recorded as {from}, and joined to this deal: {stamp}.',
    'Najpierw zapisany jako {from}; dołączony do tej transakcji: {stamp}.',
  ),
  noForm: m('Deal {id} has no faxed form.', 'Transakcja {id} nie ma formularza z faksu.'),
  noSuchForm: m('Deal {id} has no faxed {form}.', 'Transakcja {id} nie ma takiego formularza ({form}).'),
  badPart: m(
    'A form is a “notification” or a “confirmation”, not “{part}”.',
    'Formularz to „notification” albo „confirmation”, a nie „{part}”.',
  ),
}

export const FAX_FORM_TITLE = TEXT.title

/** For a form that is made in advance. */
export const faxRule = (state: State | null): Sentence => figuresFromToday(state, TEXT.rule, TEXT.window)

export type FilledForm = FaxFields & { form: FaxFormKind; id?: string; voided?: Reasoned | null }

/** Every field of the rulebook's annex 4, in its order; then the instrument, which the annex lacks, and what the chair adds. */
export function faxFormBlocks(state: State | null, paper?: FilledForm): Block[] {
  return withoutAbsent([
    fields([
      field(OTC_WORDS.place, undefined, { width: 3 }),
      field(WORDS.date, paper && { date: dateOf(paper.receivedAt) }),
    ]),
    choice(TEXT.kind, ...FAX_FORMS.map((kind) => tick(TEXT[kind], paper?.form === kind))),
    fields(partyRow(state, TEXT.issuer, paper?.issuer)),
    heading(TEXT.parties),
    fields(partyRow(state, TEXT.seller, paper?.seller), partyRow(state, TEXT.buyer, paper?.buyer)),
    heading(TEXT.terms),
    fields(
      [
        field(TEXT.quantity, state && paper ? rightsOf(state, paper) : undefined, { width: 2 }),
        field(TEXT.price, paper && { money: paper.price }),
      ],
      [field(TEXT.account, paper?.account ?? undefined, { width: 2 }), field(WORDS.instrument, paper?.instrument)],
    ),
    paper && !paper.voided && codeBlock(state, { ...paper, paper: 'otc-fax', account: paper.account ?? undefined }),
    signatures({ label: TEXT.broker }),
    paragraph(paper ? figuresOn(state, TEXT.rule, dateOf(paper.receivedAt)) : faxRule(state), 'small'),
    heading(TEXT.office),
    fields([field(TEXT.receivedAt, paper && { dateTime: paper.receivedAt }), field(OTC_WORDS.deal, paper?.id)]),
  ])
}

/** Blank, or filled from plain fields, also before they are on record. */
export const faxForm = (state: State | null, paper?: FilledForm): Content => ({
  title: TEXT.title,
  subtitle: contactsOf(state),
  forFax: true,
  blocks: faxFormBlocks(state, paper),
})

export const tellForm = (state: State, form: FaxFields): Text =>
  sentence(TEXT.form, {
    seller: memberName(state, form.seller),
    buyer: memberName(state, form.buyer),
    instrument: form.instrument,
    quantity: rightsOf(state, form),
    price: { money: form.price },
    receivedAt: { time: form.receivedAt },
    account: ifGiven(ON_ACCOUNT, form.account),
  })

function formsAsked({ id, forms }: Deal, part: string | undefined): FaxForm[] {
  if (forms.length === 0) throw new Problem(TEXT.noForm, { id })
  if (part === undefined) return forms
  const kind = FAX_FORMS.find((each) => each === part)
  if (!kind) throw new Problem(TEXT.badPart, { part })
  const last = forms.findLast(({ form }) => form === kind)
  if (!last) throw new Problem(TEXT.noSuchForm, { id, form: { term: `form.${kind}` } })
  return [last]
}

export const faxFormPaper: Paper = {
  name: 'otc-fax-form',
  title: TEXT.title,
  about: m(
    'The form that members fax during an outage: blank, or as it was typed in.',
    'Formularz, który członkowie wysyłają faksem w czasie awarii: pusty albo z wpisanymi danymi.',
  ),
  group: 'otc',
  formats: ['pdf'],
  picks: {
    id: {
      label: OTC_WORDS.deal,
      choices: (state) =>
        recent(state, state.records.deals)
          .filter(({ forms }) => forms.length > 0)
          .map(({ id, date, seller, buyer }) => ({
            value: id,
            label: together([id, { date }, `${seller} → ${buyer}`], ' · '),
          })),
    },
    part: {
      label: m('Form', 'Formularz'),
      without: m('All its forms', 'Wszystkie formularze'),
      choices: () => FAX_FORMS.map((kind) => ({ value: kind, label: { term: `form.${kind}` } })),
    },
  },
  daily: {
    formats: ['pdf'],
    copies: (state, date) =>
      state.records.deals.onDates(date).flatMap(({ id, forms }) => (forms.length > 0 ? { id } : [])),
  },
  blank: (state) => faxForm(state),

  build({ state }, { id, part }) {
    const deal = recordOf(state.records.deals, 'thing.deal', id)
    return {
      subtitle: contactsOf(state),
      forFax: true,
      blocks: formsAsked(deal, part).flatMap((form, index) =>
        withoutAbsent<Block>([
          index > 0 && newPage(TEXT.title, contactsOf(state)),
          form.voided && paragraph(TEXT.voided, 'strong'),
          ...faxFormBlocks(state, { ...form, id: deal.id }),
          paragraph(sentence(TEXT.copy, { stamp: stamped(form.recorded) ?? '' }), 'small'),
          form.joined &&
            paragraph(sentence(TEXT.joined, { from: form.joined.from, stamp: stamped(form.joined) ?? '' }), 'small'),
          ...(form.vouched ?? []).map((word) =>
            paragraph(together([tellOtherThan(word.otherThan), stamped(word)], ' '), 'small'),
          ),
          amendmentsTable(amendmentsOf<FaxFields>(form, (before) => tellForm(state, before))),
        ]),
      ),
    }
  },
}
