import { statementOf, tradesOfParty } from '#main/engine/error-trades/case.ts'
import type { State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import type {
  CancellationCase,
  CaseRequest,
  Receipt,
  Statement,
  StatementFields,
} from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Instant } from '#shared/time.ts'
import { choice, field, fields, heading, newPage, paragraph, signatures, tick } from '../blocks.ts'
import type { Content, Field } from '../document.ts'
import type { Paper } from '../paper.ts'
import { memberName } from '../parts.ts'
import { caseOf, casePicker, howToSend, LABELS, partyIn, partyPicker } from './case-parts.ts'

const REQUEST = {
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
    'A request must reach the exchange within 15 minutes of the trade.',
    'Wniosek musi dotrzeć do Giełdy w ciągu 15 minut od transakcji.',
  ),
  voided: m('The record of this request was voided.', 'Wpis o tym wniosku unieważniono.'),
  part: m('Paper', 'Dokument'),
  notWithdrawn: m(
    'Case {id} has no paper “{part}”. Only a withdrawn request has a second one, “withdrawal”.',
    'W sprawie {id} nie ma dokumentu „{part}”. Drugi dokument, „withdrawal”, ma tylko wniosek wycofany.',
  ),
}

const STATEMENT = {
  title: m('Statement on cancelling trades', 'Oświadczenie woli w sprawie anulowania transakcji'),
  annex: m('Annex 4 to the RIF trading rules', 'Załącznik nr 4 do szczegółowych zasad obrotu RIF'),
  broker: m(
    'Broker who gives the statement (first name and surname)',
    'Makler składający oświadczenie (imię i nazwisko)',
  ),
  answer: m('To cancelling these trades', 'Na anulowanie tych transakcji'),
  yes: m('we consent', 'wyrażamy zgodę'),
  no: m('we do not consent', 'nie wyrażamy zgody'),
  reason: m('Reason (required if you do not consent)', 'Uzasadnienie (wymagane przy braku zgody)'),
  inTime: m(
    'A statement must reach the exchange by the deadline in its notification.',
    'Oświadczenie musi dotrzeć do Giełdy w terminie podanym w powiadomieniu.',
  ),
  corrected: m(
    'The exchange corrected its record of this paper on {at}.',
    'Giełda skorygowała wpis o tym dokumencie {at}.',
  ),
}

type Blocks = Content['blocks']

/** COR-1. The chair's reason is left to the case file: a member may read this form, and it could name the applicant. */
const correctionNotes = (corrections: { at: number }[] = []): Blocks =>
  corrections.map(({ at }) => paragraph(sentence(STATEMENT.corrected, { at: { dateTime: at } }), 'small'))

/** What annex 3 says, whether or not a case has come of it. */
export interface RequestPaper extends Pick<
  CaseRequest,
  'applicant' | 'order' | 'instrument' | 'terms' | 'errors' | 'signedBy'
> {
  trades: number[]
  receivedAt?: Instant
  isWithdrawal?: boolean
}

/** What annex 4 says. Without `consent` it is ready to be signed. */
export interface StatementPaper extends Partial<StatementFields> {
  member: string
  instrument: string
  trades: number[]
}

const receiptField = (receivedAt: Instant | undefined): Field =>
  field(LABELS.received, receivedAt === undefined ? undefined : { dateTime: receivedAt })

export function requestForm(state: State | null, paper?: RequestPaper): Content {
  const { terms, errors = [], signedBy, isWithdrawal = false } = paper ?? {}
  const blocks = [
    !paper && paragraph(LABELS.capitals, 'small'),
    choice(REQUEST.kind, tick(REQUEST.request, !!paper && !isWithdrawal), tick(REQUEST.withdrawal, isWithdrawal)),
    fields(
      [field(LABELS.member, state && paper ? memberName(state, paper.applicant) : undefined)],
      [field(REQUEST.broker, signedBy)],
    ),
    heading(REQUEST.order),
    choice(
      REQUEST.wrong,
      tick(REQUEST.quantity, errors.includes('quantity')),
      tick(REQUEST.price, errors.includes('price')),
      tick(m('Side', 'Rodzaj zlecenia'), errors.includes('side')),
      tick(LABELS.instrument, errors.includes('instrument')),
    ),
    fields(
      [
        field(REQUEST.quantity, terms?.quantity),
        field(REQUEST.price, terms && (terms.price === null ? REQUEST.noLimit : { money: terms.price })),
        field(REQUEST.side, terms && { term: `side.${terms.side}` }),
      ],
      [
        field(LABELS.instrument, paper?.instrument),
        field(REQUEST.number, paper && (terms ? `${terms.number} (${paper.order})` : paper.order)),
      ],
    ),
    heading(REQUEST.trades),
    fields([field(LABELS.trades, paper?.trades.join(', '), { lines: 2 })], [receiptField(paper?.receivedAt)]),
    paragraph(REQUEST.fee),
    signatures({ label: LABELS.signature, name: signedBy }),
    howToSend(state, REQUEST.inTime),
  ]
  return { title: REQUEST.title, subtitle: REQUEST.annex, blocks }
}

export function statementForm(state: State | null, paper?: StatementPaper): Content {
  const { consent, signedBy } = paper ?? {}
  const blocks = [
    consent === undefined && paragraph(LABELS.capitals, 'small'),
    fields(
      [field(LABELS.member, state && paper ? memberName(state, paper.member) : undefined)],
      [field(STATEMENT.broker, signedBy)],
      [field(LABELS.instrument, paper?.instrument), field(LABELS.trades, paper?.trades.join(', '), { width: 2 })],
    ),
    choice(STATEMENT.answer, tick(STATEMENT.yes, consent === true), tick(STATEMENT.no, consent === false)),
    fields([field(STATEMENT.reason, paper?.refusalReason, { lines: 6 })], [receiptField(paper?.receivedAt)]),
    signatures({ label: LABELS.signature, name: signedBy }),
    howToSend(state, STATEMENT.inTime),
  ]
  return { title: STATEMENT.title, subtitle: STATEMENT.annex, blocks }
}

export function recordedRequest(state: State, found: CancellationCase, withdrawal?: Receipt): Content {
  const { receivedAt, signedBy } = withdrawal ?? found
  const trades = [...found.lateTrades, ...found.trades].map(({ number }) => number)
  const form = requestForm(state, { ...found, trades, receivedAt, signedBy, isWithdrawal: !!withdrawal })
  const notes = withdrawal ? [] : correctionNotes(found.corrections)
  return { ...form, blocks: [found.voided && paragraph(REQUEST.voided, 'strong'), ...form.blocks, ...notes] }
}

/** ERR-4: it is for another member, so it holds that member's own trades, and nothing else of the case. */
export function statementIn(state: State, found: CancellationCase, member: string, statement?: Statement): Content {
  const form = statementForm(state, {
    ...statement,
    member,
    instrument: found.instrument,
    trades: tradesOfParty(found, member),
  })
  return { ...form, blocks: [...form.blocks, ...correctionNotes(statement?.corrections)] }
}

/** A form as further pages of another paper. */
export const appended = ({ title, subtitle, blocks }: Content): Blocks => [newPage(title, subtitle), ...blocks]

export const cancellationRequest: Paper = {
  name: 'cancellation-request',
  title: REQUEST.title,
  about: m(
    'Annex 3: a member’s request to cancel trades, or its withdrawal; blank or as recorded.',
    'Załącznik 3: wniosek członka o anulowanie transakcji lub jego wycofanie; pusty albo według zapisów.',
  ),
  group: 'rif',
  formats: ['pdf'],
  picks: {
    id: casePicker(),
    part: {
      label: REQUEST.part,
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
    if (part !== undefined && !withdrawal) throw new Problem(REQUEST.notWithdrawn, { id: found.id, part })
    return recordedRequest(state, found, withdrawal)
  },
}

export const cancellationStatement: Paper = {
  name: 'cancellation-statement',
  title: STATEMENT.title,
  about: m(
    'Annex 4: another party’s consent or refusal; blank, ready to sign, or as recorded.',
    'Załącznik 4: zgoda lub odmowa drugiej strony; pusty, gotowy do podpisu albo według zapisów.',
  ),
  group: 'rif',
  formats: ['pdf'],
  picks: { id: casePicker(({ trades }) => trades.length > 0), member: partyPicker() },
  blank: (state) => statementForm(state),
  build({ state }, params) {
    const found = caseOf(state, params)
    const member = partyIn(found, params)
    return statementIn(state, found, member, statementOf(found, member))
  },
}
