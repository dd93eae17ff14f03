import { certificates } from '#main/engine/products/certificates.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import { asReceived, type TprFields, type TprRequest } from '#shared/records/otc.ts'
import type { Reasoned } from '#shared/records/stamp.ts'
import { tellParticulars } from '#shared/story/events/otc.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf, type IsoDate } from '#shared/time.ts'
import { facts, field, fields, heading, paragraph, signatures } from '../blocks.ts'
import type { Content, Text } from '../document.ts'
import { codeBlock } from '../form-code.ts'
import type { Paper, Picked, Picker } from '../paper.ts'
import { cited, memberName, recent, recordOf, stamped, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { amendmentsOf, amendmentsTable, contactsOf, OTC_WORDS, partyRow, rightsOf } from './parts.ts'

const TEXT = {
  request: m('Request for an additional TPR', 'Wniosek o dodatkową TPR'),
  applicant: m('Applicant and buyer (name)', 'Wnioskodawca i kupujący (nazwa)'),
  plea: m(
    'To cover a shortfall of rights in our account, we ask the Board to allow a settled OTC deal (TPR) on a day without trading, on these terms.',
    'Aby pokryć niedobór praw majątkowych na naszym koncie, prosimy Zarząd Giełdy o zezwolenie na transakcję pozasesyjną rozliczaną (TPR) w dniu bez obrotu, na następujących warunkach.',
  ),
  quantity: m('Number of rights', 'Wolumen (liczba praw)'),
  price: m('Price (PLN per toe or MWh)', 'Kurs (zł za toe albo MWh)'),
  seller: m('Seller (name)', 'Sprzedający (nazwa)'),
  date: m('Proposed date', 'Proponowana data'),
  signature: m('For the applicant', 'Podpis w imieniu wnioskodawcy'),
  office: m('For the exchange', 'Adnotacje giełdy'),
  number: m('Request', 'Wniosek'),
  shortfall: m('Shortfall', 'Niedobór'),
  received: m('Received', 'Wpływ'),
  recorded: m('Recorded', 'Zapisano'),
  terms: m(
    '{quantity} at {price} from {seller}, on {date}{particulars}',
    '{quantity} po {price}, sprzedaje {seller}, w dniu {date}{particulars}',
  ),
  decision: m('Decision on an additional TPR', 'Decyzja w sprawie dodatkowej TPR'),
  approved: m(
    'The Board, in agreement with the clearing house, allows this additional TPR on {date}. If it is not executed that day, the permission lapses.',
    'Zarząd Giełdy, po uzgodnieniu z Izbą Rozliczeniową, zezwala na tę dodatkową TPR w dniu {date}. Jeśli nie zostanie wykonana tego dnia, zezwolenie wygasa.',
  ),
  refused: m('The Board does not allow this additional TPR.', 'Zarząd Giełdy nie zezwala na tę dodatkową TPR.'),
  voided: m(
    'This request has been voided, so the TPR will not be executed.',
    'Ten wniosek unieważniono, więc TPR nie zostanie wykonana.',
  ),
  reasons: m('Reasons', 'Uzasadnienie'),
  dealDate: m('Date of the deal', 'Data transakcji'),
  course: m('How the matter went', 'Przebieg sprawy'),
  reported: m('Shortfall reported', 'Zgłoszenie niedoboru'),
  agreed: m('Agreement of the clearing house', 'Zgoda Izby Rozliczeniowej'),
  decided: m('Decision of the Board', 'Decyzja Zarządu'),
  executed: m('Execution', 'Wykonanie'),
  trade: m('trade {number}', 'transakcja nr {number}'),
  board: m('For the Board', 'W imieniu Zarządu Giełdy'),
  undecided: m('The Board has not decided on request {id}.', 'Zarząd nie rozpatrzył wniosku {id}.'),
}

export type FilledRequest = TprFields & { buyer: string; instrument: string; voided?: Reasoned | null }

/** TPR-2. Blank, or filled from plain fields, also before they are on record. */
export function tprRequestForm(state: State | null, paper?: FilledRequest, written?: IsoDate): Content {
  return {
    title: TEXT.request,
    subtitle: contactsOf(state),
    forFax: true,
    blocks: [
      fields(
        [field(OTC_WORDS.place, undefined, { width: 3 }), field(WORDS.date, written && { date: written })],
        partyRow(state, TEXT.applicant, paper?.buyer),
      ),
      paragraph(TEXT.plea),
      fields(
        [
          field(WORDS.instrument, paper?.instrument),
          field(TEXT.quantity, state && paper ? rightsOf(state, paper) : undefined, { width: 2 }),
        ],
        [
          field(TEXT.price, paper && { money: paper.price }),
          field(TEXT.date, paper && { date: paper.date }, { width: 2 }),
        ],
        partyRow(state, TEXT.seller, paper?.seller),
        [
          field(OTC_WORDS.buyAccount, paper?.buyAccount ?? undefined),
          field(OTC_WORDS.sellAccount, paper?.sellAccount ?? undefined),
        ],
      ),
      paper &&
        !paper.voided &&
        codeBlock(state, {
          ...paper,
          paper: 'tpr-request',
          buyAccount: paper.buyAccount ?? undefined,
          sellAccount: paper.sellAccount ?? undefined,
        }),
      signatures({ label: TEXT.signature }),
    ],
  }
}

const tellTerms = (
  state: State,
  instrument: string,
  { quantity, price, seller, date, ...particulars }: TprFields,
): Text =>
  sentence(TEXT.terms, {
    quantity: rightsOf(state, { instrument, quantity }),
    price: { money: price },
    seller: memberName(state, seller),
    date: { date },
    particulars: tellParticulars(particulars),
  })

const amendments = (state: State, request: TprRequest): ReturnType<typeof amendmentsTable> =>
  amendmentsTable(amendmentsOf<TprFields>(request, (before) => tellTerms(state, request.instrument, before)))

const received = ({ requested, receivedAt }: TprRequest): Text | null => stamped(asReceived(requested, receivedAt))

const requestPicker = (fits: (request: TprRequest) => boolean): Picker => ({
  label: TEXT.number,
  choices: (state) =>
    recent(state, state.records.tprs)
      .filter(fits)
      .map(({ id, date, buyer }) => ({ value: id, label: together([id, { date }, memberName(state, buyer)], ' · ') })),
})

/** A request is filed under the date of its deal, which lies ahead of its steps. */
const takenOn =
  (step: 'requested' | 'decided') =>
  (state: State, date: IsoDate): Picked[] =>
    state.records.tprs.onDates(date, addDays(date, 366)).flatMap((request) => {
      const stamp = request[step]
      return stamp && dateOf(stamp.at) === date ? { id: request.id } : []
    })

export const tprRequestPaper: Paper = {
  name: 'tpr-request',
  title: TEXT.request,
  about: m(
    'A member’s request to cover a shortfall on a day without trading: blank, or as it was recorded.',
    'Wniosek członka o pokrycie niedoboru w dniu bez obrotu: pusty albo z zapisanymi danymi.',
  ),
  group: 'otc',
  formats: ['pdf'],
  picks: { id: requestPicker(() => true) },
  daily: { formats: ['pdf'], copies: takenOn('requested') },
  blank: (state) => tprRequestForm(state),

  build({ state }, { id }) {
    const request = recordOf(state.records.tprs, 'thing.tpr', id)
    const form = tprRequestForm(state, request)
    const office = facts(
      [TEXT.number, request.id],
      [TEXT.shortfall, request.shortfall],
      [request.receivedAt ? TEXT.received : TEXT.recorded, received(request)],
      [WORDS.status, { term: `tpr.${request.status}` }],
    )
    return { ...form, blocks: [...form.blocks, heading(TEXT.office), office, amendments(state, request)] }
  },
}

export const tprDecisionPaper: Paper = {
  name: 'tpr-decision',
  title: TEXT.decision,
  about: m(
    'The Board’s decision, with the terms and each step of the matter.',
    'Decyzja Zarządu z warunkami transakcji i przebiegiem sprawy.',
  ),
  group: 'otc',
  formats: ['pdf'],
  picks: { id: requestPicker(({ decided }) => decided !== null) },
  daily: { formats: ['pdf'], copies: takenOn('decided') },

  build({ state }, { id }) {
    const request = recordOf(state.records.tprs, 'thing.tpr', id)
    const { decided, executed, price, quantity, date } = request
    if (!decided) throw new Problem(TEXT.undecided, { id: request.id })
    const shortfall = recordOf(state.records.shortfalls, 'thing.shortfall', request.shortfall)
    const instrument = instrumentOf(state, request.instrument)
    const party = (member: string): Text =>
      together([memberName(state, member), state.members.get(member)?.details.rspCode])
    return {
      subtitle: together([TEXT.number, request.id], ' '),
      blocks: [
        request.voided !== null && paragraph(TEXT.voided, 'strong'),
        paragraph(
          decided.approve ? sentence(TEXT.approved, { date: { date } }) : TEXT.refused,
          request.voided ? undefined : 'strong',
        ),
        facts(
          [WORDS.buyer, party(request.buyer)],
          typeof request.buyAccount === 'string' && [OTC_WORDS.buyAccount, request.buyAccount],
          [WORDS.seller, party(request.seller)],
          typeof request.sellAccount === 'string' && [OTC_WORDS.sellAccount, request.sellAccount],
          [WORDS.instrument, instrument.code],
          [TEXT.quantity, rightsOf(state, request)],
          [WORDS.price, { money: price }],
          [WORDS.value, { money: certificates.value(instrument, price, quantity) }],
          [TEXT.dealDate, { date }],
          decided.reason !== null && [TEXT.reasons, decided.reason],
          [WORDS.basis, cited('TPR-3', instrument.rules.id)],
        ),
        heading(TEXT.course),
        facts(
          [TEXT.reported, together([whenTaken(shortfall.recorded), shortfall.id, rightsOf(state, shortfall)])],
          [TEXT.number, received(request)],
          [TEXT.agreed, stamped(request.agreed)],
          [TEXT.decided, stamped(decided)],
          executed && [
            TEXT.executed,
            together([stamped(executed), sentence(TEXT.trade, { number: String(executed.trade) })]),
          ],
          [WORDS.status, { term: `tpr.${request.status}` }],
        ),
        amendments(state, request),
        signatures({ label: TEXT.board, name: decided.decider ?? undefined }, { label: WORDS.chair }),
      ],
    }
  },
}
