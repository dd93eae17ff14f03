import type { State } from '#main/engine/state/state.ts'
import type { CodedForm } from '#shared/forms/code.ts'
import { Problem } from '#shared/problem.ts'
import type { CancellationCase, CaseRequest, Receipt } from '#shared/records/error-trades.ts'
import type { Reasoned } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import { choice, field, fields, heading, paragraph, signatures, tick } from '../blocks.ts'
import type { Content } from '../document.ts'
import { figuresFromToday, figuresOn } from '../figures.ts'
import { codeBlock } from '../form-code.ts'
import type { Paper } from '../paper.ts'
import { memberName } from '../parts.ts'
import { caseOf, casePicker, correctionNotes, howToSend, LABELS, receiptField } from './case-parts.ts'

const TEXT = {
  title: m('Request to cancel an error trade', 'Wniosek o anulowanie błędnej transakcji'),
  annex: m('Annex 3 to the RIF trading rules', 'Załącznik nr 3 do szczegółowych zasad obrotu RIF'),
  kind: m('This form is', 'Ten formularz to'),
  request: m('a request', 'wniosek'),
  withdrawal: m('the withdrawal of a request', 'wycofanie wniosku'),
  broker: m('Supervising broker (first name and surname)', 'Makler nadzorujący (imię i nazwisko)'),
  order: m('The wrong order', 'Błędne zlecenie'),
  wrong: m('Entered wrongly', 'Błędnie wprowadzono'),
  quantity: m('Quantity', 'Wolumen'),
  price: m('Price limit', 'Limit ceny'),
  side: m('Side (buy or sell)', 'Rodzaj zlecenia (K lub S)'),
  number: m('Order number', 'Numer zlecenia'),
  noLimit: m('no limit', 'bez limitu'),
  trades: m('Trades of that order to be cancelled', 'Transakcje z tego zlecenia do anulowania'),
  fee: m(
    'By signing, the member accepts the fee for a request that the RIF’s regulations set. The fee is not refunded.',
    'Składając podpis, członek giełdy akceptuje opłatę za wniosek określoną w regulaminie RIF. Opłata jest bezzwrotna.',
  ),
  inTime: m(
    'A request must reach the exchange within {requestTime} of the trade{amended}.',
    'Wniosek musi dotrzeć do Giełdy w ciągu {requestTime} od transakcji{amended}.',
  ),
  laterTime: m('within {requestTime}{amended}.', 'w ciągu {requestTime}{amended}.'),
  voided: m('The record of this request was voided.', 'Wpis o tym wniosku unieważniono.'),
  part: m('Paper', 'Dokument'),
  notWithdrawn: m(
    'Case {id} has no paper “{part}”. Only a withdrawn request has a second one, “withdrawal”.',
    'W sprawie {id} nie ma dokumentu „{part}”. Drugi dokument, „withdrawal”, ma tylko wniosek wycofany.',
  ),
}

/** What annex 3 says, whether or not a case has come of it. */
export interface RequestPaper extends Pick<
  CaseRequest,
  'applicant' | 'order' | 'instrument' | 'terms' | 'errors' | 'signedBy'
> {
  trades: number[]
  receivedAt?: Instant
  isWithdrawal?: boolean
  voided?: Reasoned | null
}

function coded({
  applicant: member,
  order,
  instrument,
  errors,
  trades,
  signedBy,
  isWithdrawal,
}: RequestPaper): CodedForm {
  const said = { member, order, instrument, trades, signedBy: signedBy ?? undefined }
  return isWithdrawal
    ? { paper: 'cancellation-withdrawal', ...said }
    : { paper: 'cancellation-request', ...said, errors }
}

export function requestForm(state: State | null, paper?: RequestPaper): Content {
  const { terms, errors = [], signedBy, isWithdrawal = false } = paper ?? {}
  const inTime =
    paper?.receivedAt === undefined
      ? figuresFromToday(state, TEXT.inTime, TEXT.laterTime)
      : figuresOn(state, TEXT.inTime, dateOf(paper.receivedAt))
  const blocks = [
    !paper && paragraph(LABELS.capitals, 'small'),
    choice(TEXT.kind, tick(TEXT.request, !!paper && !isWithdrawal), tick(TEXT.withdrawal, isWithdrawal)),
    fields(
      [field(LABELS.member, state && paper ? memberName(state, paper.applicant) : undefined)],
      [field(TEXT.broker, signedBy)],
    ),
    heading(TEXT.order),
    choice(
      TEXT.wrong,
      tick(TEXT.quantity, errors.includes('quantity')),
      tick(TEXT.price, errors.includes('price')),
      tick(m('Side', 'Rodzaj zlecenia'), errors.includes('side')),
      tick(LABELS.instrument, errors.includes('instrument')),
    ),
    fields(
      [
        field(TEXT.quantity, terms?.quantity),
        field(TEXT.price, terms && (terms.price === null ? TEXT.noLimit : { money: terms.price })),
        field(TEXT.side, terms && { term: `side.${terms.side}` }),
      ],
      [
        field(LABELS.instrument, paper?.instrument),
        field(TEXT.number, paper && (terms ? `${terms.number} (${paper.order})` : paper.order)),
      ],
    ),
    heading(TEXT.trades),
    fields([field(LABELS.trades, paper?.trades.join(', '), { lines: 2 })], [receiptField(paper?.receivedAt)]),
    paragraph(TEXT.fee),
    paper && !paper.voided && codeBlock(state, coded(paper)),
    signatures({ label: LABELS.signature, name: signedBy }),
    howToSend(state, inTime),
  ]
  return { title: TEXT.title, subtitle: TEXT.annex, forFax: true, blocks }
}

export function recordedRequest(state: State, found: CancellationCase, withdrawal?: Receipt): Content {
  const { receivedAt, signedBy } = withdrawal ?? found
  const trades = [...found.lateTrades, ...found.trades].map(({ number }) => number)
  const form = requestForm(state, { ...found, trades, receivedAt, signedBy, isWithdrawal: !!withdrawal })
  const notes = withdrawal ? [] : correctionNotes(found.corrections)
  return { ...form, blocks: [found.voided && paragraph(TEXT.voided, 'strong'), ...form.blocks, ...notes] }
}

export const cancellationRequest: Paper = {
  name: 'cancellation-request',
  title: TEXT.title,
  about: m(
    'Annex 3: a member’s request to cancel trades, or its withdrawal; blank or as recorded.',
    'Załącznik 3: wniosek członka o anulowanie transakcji lub jego wycofanie; pusty albo według zapisów.',
  ),
  group: 'rif',
  formats: ['pdf'],
  picks: {
    id: casePicker(),
    part: {
      label: TEXT.part,
      without: m('The request', 'Wniosek'),
      choices: (state, { id = '' }) =>
        state.records.cases.find(id)?.withdrawn
          ? [{ value: 'withdrawal', label: m('Its withdrawal', 'Wycofanie wniosku') }]
          : [],
    },
  },
  blank: (state) => requestForm(state),
  build({ state }, params) {
    const found = caseOf(state, params)
    const { part } = params
    const withdrawal = part === 'withdrawal' ? (found.withdrawn ?? undefined) : undefined
    if (part !== undefined && !withdrawal) throw new Problem(TEXT.notWithdrawn, { id: found.id, part })
    return recordedRequest(state, found, withdrawal)
  },
}
