import { otherPartiesOf, toldTimeOf, tradesOfParty } from '#main/engine/error-trades/case.ts'
import type { State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import type { CancellationCase, CaseTrade } from '#shared/records/error-trades.ts'
import type { NoticeFacts } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/index.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { column, facts, paragraph, signatures, summed, table } from '../blocks.ts'
import type { Content, Text } from '../document.ts'
import { memberMailbox } from '../mailboxes.ts'
import type { Mail, Paper, Params } from '../paper.ts'
import { memberName, paragraphsOf, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { statementIn } from './cancellation-statement.ts'
import { appended, caseOf, casePicker, LABELS, partyIn, partyPicker } from './case-parts.ts'

const TEXT = {
  yours: m('Your trades', 'Państwa transakcje'),
  deadline: m('Deadline for your statement', 'Termin oświadczenia'),
  taken: m('Decision taken', 'Decyzja podjęta'),
  closed: m(
    'The matter is closed, and no statement is needed any more.',
    'Sprawa jest zakończona; oświadczenie nie jest już potrzebne.',
  ),
  notNotified: m('The parties in case {id} have not been notified.', 'Stron w sprawie {id} nie powiadomiono.'),
  notDecided: m('Case {id} has no decision.', 'W sprawie {id} nie ma decyzji.'),
}

/** One party's letter. It is made only of what that party may know (ERR-4). */
interface CaseLetter {
  found: CancellationCase
  member: string
  at: number
  subject: Sentence
  body: Sentence
}

function letterOf(found: CancellationCase, member: string, at: number, rule: string, said: NoticeFacts): CaseLetter {
  const reader = { to: 'member' as const, trades: tradesOfParty(found, member) }
  return { found, member, at, ...tellNotice({ facts: said, rule, market: 'RIF' }, reader) }
}

function notification(state: State, params: Params): CaseLetter & { deadline: number } {
  const found = caseOf(state, params)
  const { id, instrument, notified, deadline } = found
  if (!notified || deadline === null) throw new Problem(TEXT.notNotified, { id })
  const said = { kind: 'case-notification' as const, instrument, deadline }
  return { ...letterOf(found, partyIn(found, params), notified.sentAt, 'ERR-4', said), deadline }
}

const toldOfDecision = (found: CancellationCase): string[] => [
  found.applicant,
  ...(found.notified ? otherPartiesOf(found) : []),
]

function decision(state: State, params: Params): CaseLetter & { taken: [Text, Text][] } {
  const found = caseOf(state, params)
  const { id, instrument, decided, status } = found
  if (!decided) throw new Problem(TEXT.notDecided, { id })
  const cancelled = status === 'cancelled'
  const said = { kind: 'case-decision' as const, instrument, cancelled, decidedAt: toldTimeOf(cancelled, decided) }
  const letter = letterOf(found, partyIn(found, params, toldOfDecision), decided.at, 'ERR-7', said)
  return { ...letter, taken: decided.atDayEnd ? [] : [[TEXT.taken, whenTaken(decided)]] }
}

function letterBlocks(
  state: State,
  { found, member, at, body }: CaseLetter,
  ...more: [Text, Text][]
): Content['blocks'] {
  const { name, address } = state.profile
  const own = found.trades.filter(({ buyer, seller }) => buyer === member || seller === member)
  const sideOf = ({ buyer, seller }: CaseTrade): Text =>
    together([buyer === member && { term: 'side.buy' }, seller === member && { term: 'side.sell' }])
  const paragraphs = paragraphsOf(body)
  return [
    facts(
      [WORDS.addressee, memberName(state, member)],
      [WORDS.sender, together([name || WORDS.chair, address], '\n')],
      [WORDS.date, { dateTime: at }],
      [WORDS.instrument, found.instrument],
      ...more,
    ),
    ...paragraphs,
    table(
      own,
      [
        column(WORDS.number, ({ number }) => ({ serial: number })),
        column(WORDS.dateTime, (trade) => ({ dateTime: trade.at })),
        column(WORDS.tradeSide, sideOf),
        column(WORDS.price, ({ price }) => ({ money: price })),
        summed(LABELS.contracts, ({ quantity }) => quantity),
      ],
      { title: TEXT.yours },
    ),
    signatures({ label: WORDS.chair }),
  ]
}

const mailOf = (state: State, { member, subject, body }: CaseLetter): Mail => ({
  to: [memberMailbox(state, member)],
  subject,
  body,
})

export const cancellationNotification: Paper = {
  name: 'cancellation-notification',
  title: m('Notification of a request to cancel trades', 'Powiadomienie o wniosku o anulowanie transakcji'),
  about: m(
    'For one other party: its trades, the deadline, and annex 4 ready to sign. It does not name the applicant.',
    'Dla jednej z pozostałych stron: jej transakcje, termin i załącznik 4 gotowy do podpisu. Nie ujawnia wnioskodawcy.',
  ),
  group: 'rif',
  formats: ['pdf', 'eml'],
  picks: { id: casePicker(({ notified }) => notified !== null), member: partyPicker() },
  build({ state }, params) {
    const letter = notification(state, params)
    return {
      blocks: [
        letter.found.status !== 'notified' && paragraph(TEXT.closed, 'strong'),
        ...letterBlocks(state, letter, [TEXT.deadline, { dateTime: letter.deadline }]),
        ...appended(statementIn(state, letter.found, letter.member)),
      ],
    }
  },
  mail: (state, params) => mailOf(state, notification(state, params)),
}

export const cancellationDecision: Paper = {
  name: 'cancellation-decision',
  title: m('Decision on cancelling trades', 'Decyzja w sprawie anulowania transakcji'),
  about: m(
    'The Board’s decision for one party, to be faxed after the session. It does not name the applicant.',
    'Decyzja Zarządu dla jednej ze stron, do wysłania faksem po sesji. Nie ujawnia wnioskodawcy.',
  ),
  group: 'rif',
  formats: ['pdf', 'eml'],
  picks: { id: casePicker(({ decided }) => decided !== null), member: partyPicker(toldOfDecision) },
  build({ state }, params) {
    const letter = decision(state, params)
    return { blocks: letterBlocks(state, letter, ...letter.taken) }
  },
  mail: (state, params) => mailOf(state, decision(state, params)),
}
