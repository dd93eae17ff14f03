import { otherPartiesOf } from '#main/engine/error-trades/case.ts'
import type { State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Instant } from '#shared/time.ts'
import { field, paragraph } from '../blocks.ts'
import type { Block, Content, Field } from '../document.ts'
import type { Params, Picker } from '../paper.ts'
import { memberName, recent, recordOf, together } from '../parts.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  case: m('Case', 'Sprawa'),
  notAddressed: m(
    'Case {id} has no such paper for “{member}”. It has one for: {members}.',
    'W sprawie {id} nie ma takiego dokumentu dla „{member}”. Jest dla: {members}.',
  ),
  corrected: m(
    'The exchange corrected its record of this paper on {at}.',
    'Giełda skorygowała wpis o tym dokumencie {at}.',
  ),
  sendTo: m(
    'Send it by fax{fax} or as a scan by e-mail{email}, and confirm it by telephone{phone} at once.',
    'Formularz należy wysłać faksem{fax} albo jako skan pocztą elektroniczną{email} i od razu potwierdzić telefonicznie{phone}.',
  ),
}

export const LABELS = {
  member: m('Name of the exchange member', 'Nazwa członka giełdy'),
  instrument: m('Instrument code', 'Kod instrumentu'),
  trades: m('Numbers of the trades', 'Numery transakcji'),
  received: m('Time of receipt (filled in by the exchange)', 'Czas złożenia (wypełnia Giełda)'),
  signature: m('Signature of the supervising broker', 'Podpis maklera nadzorującego'),
  capitals: m('Please write in block capitals.', 'Prosimy pisać drukowanymi literami.'),
  contracts: m('Contracts', 'Kontrakty'),
}

export const caseOf = (state: State, { id }: Params): CancellationCase =>
  recordOf(state.records.cases, 'thing.case', id)

export const casePicker = (has: (found: CancellationCase) => boolean = () => true): Picker => ({
  label: TEXT.case,
  choices: (state) =>
    recent(state, state.records.cases)
      .filter(has)
      .map(({ id, instrument, receivedAt }) => ({
        value: id,
        label: together([id, instrument, { dateTime: receivedAt }], ' · '),
      })),
})

type Addressees = (found: CancellationCase) => string[]

export const partyPicker = (addressees: Addressees = otherPartiesOf): Picker => ({
  label: WORDS.member,
  choices(state, { id = '' }) {
    const found = state.records.cases.find(id)
    return (found ? addressees(found) : []).map((value) => ({ value, label: memberName(state, value) }))
  },
})

/** The member that a request names, if the case has this paper for it. */
export function partyIn(
  found: CancellationCase,
  { member = '' }: Params,
  addressees: Addressees = otherPartiesOf,
): string {
  const members = addressees(found)
  if (members.includes(member)) return member
  throw new Problem(TEXT.notAddressed, { id: found.id, member, members: members.join(', ') || '—' })
}

const inBrackets = (contact = ''): string => contact && ` (${contact})`

export function howToSend(state: State | null, first: Message | Sentence): Block {
  const { fax, email, phone } = state?.profile ?? {}
  const ways = sentence(TEXT.sendTo, { fax: inBrackets(fax), email: inBrackets(email), phone: inBrackets(phone) })
  return paragraph(together([first, ways], ' '), 'small')
}

/** COR-1. The chair's reason is left to the case file: a member may read this form, and it could name the applicant. */
export const correctionNotes = (corrections: { at: number }[] = []): Block[] =>
  corrections.map(({ at }) => paragraph(sentence(TEXT.corrected, { at: { dateTime: at } }), 'small'))

export const receiptField = (receivedAt: Instant | undefined): Field =>
  field(LABELS.received, receivedAt === undefined ? undefined : { dateTime: receivedAt })

/** A form as further pages of another paper. */
export const appended = ({ title, subtitle, forFax, blocks }: Content): Content['blocks'] => [
  { type: 'page', title, subtitle, forFax },
  ...blocks,
]
