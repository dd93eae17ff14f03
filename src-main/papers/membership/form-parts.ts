import { fileOf } from '#main/engine/membership/brokers.ts'
import { memberOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import {
  applicationsIn,
  type Application,
  type ApplicationKind,
  type ChecklistItem,
  type FiledApplication,
  type ListedPerson,
  type MemberFile,
} from '#shared/records/membership.ts'
import { takenAt } from '#shared/records/stamp.ts'
import type { Member } from '#shared/records/venue.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { numbersOf } from '#shared/telephone.ts'
import { APPLICATION_STATUS_WORDS, CHECKLIST_WORDS, FILE_WORDS, subjectOf } from '#shared/text/membership.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf } from '#shared/time.ts'
import { field, fields, paragraph, signatures, tick, ticks } from '../blocks.ts'
import type { Block, Content, Field, Text } from '../document.ts'
import type { Paper, Params, Picker } from '../paper.ts'
import { memberPicker, stamped, together } from '../parts.ts'

const TEXT = {
  applicant: m('Applicant’s full name', 'Pełna nazwa wnioskodawcy'),
  toBoard: m('To the Board of the exchange', 'Do Zarządu Giełdy'),
  dateAndStamp: m('Date and the firm’s stamp', 'Data i pieczęć firmowa'),
  signatures: m('Signatures of those who sign for the firm', 'Podpisy osób reprezentujących podmiot'),
  person: m('{number}. Full name and position', '{number}. Imię, nazwisko i funkcja'),
  specimen: m('Specimen signature', 'Wzór podpisu'),
  bound: m(
    'By giving a specimen signature, each person above undertakes to keep the RIF’s regulations and its other rules.',
    'Każda z tych osób, składając wzór podpisu, podejmuje się stosować Regulamin RIF i inne przepisy tego rynku.',
  ),
  office: m('At the exchange:', 'Adnotacja giełdy:'),
  corrected: m(
    'Corrected {stamp}: {reason}. It read: {before}.',
    'Poprawiono {stamp}: {reason}. Poprzednio: {before}.',
  ),
  received: m('Received {filed}.', 'Wpłynął {filed}.'),
  other: m('Application no. {number} ({subject}):', 'Wniosek nr {number} ({subject}):'),
  asOfToday: m(
    'The firm’s details and people are those on file on the day of printing.',
    'Dane podmiotu i osoby podano według stanu akt z dnia wydruku.',
  ),
  application: m('Application', 'Wniosek'),
  latest: m('The latest', 'Ostatni'),
  noSuch: m(
    '{member} has no application no. “{part}” on this annex.',
    '{member} nie ma na tym załączniku wniosku nr „{part}”.',
  ),
  approved: m('Approved {decided}.', 'Przyjęto {decided}.'),
  refused: m('Refused {decided}.', 'Odrzucono {decided}.'),
}

/** Absent on a blank form. */
export interface Applicant {
  member: Member
  file: MemberFile
  /** The one that is printed, and the member's others on the same annex. */
  application: FiledApplication | undefined
  others: FiledApplication[]
}

export const nameField = (applicant?: Applicant): Field => field(TEXT.applicant, applicant?.member.name, { width: 2 })

export const addressee = (state: State | null): Block =>
  paragraph(together([TEXT.toBoard, state?.profile.name], ': '), 'strong')

export const SIGNED = signatures({ label: TEXT.dateAndStamp }, { label: TEXT.signatures })
export const BOUND = paragraph(TEXT.bound, 'small')

/** Ticked as far as the exchange has found them in order. */
export const attachments = (items: readonly ChecklistItem[], application?: Application | null): Block =>
  ticks(
    ...items.map((item) => {
      const { label, hint } = CHECKLIST_WORDS[item]
      return tick(together([label, hint], ' – '), application?.checked.includes(item))
    }),
  )

const outcomeOf = ({ status, decided }: Application): Text | false =>
  status !== 'pending' && together([sentence(TEXT[status], { decided: stamped(decided) ?? '' }), decided?.reason], ' ')

const correctionsOf = ({ corrections = [] }: Application): Text[] =>
  corrections.map(({ at, reason, before }) =>
    sentence(TEXT.corrected, { stamp: { dateTime: at }, reason, before: { dateTime: before } }),
  )

const historyOf = (application: Application): Text =>
  together(
    [
      sentence(TEXT.received, { filed: whenTaken(application.filed) }),
      ...correctionsOf(application),
      outcomeOf(application),
    ],
    ' ',
  )

/** What became of this application, and of the member's others on the same annex. */
export function officeNote(applicant?: Applicant): Block[] {
  const { application, others = [] } = applicant ?? {}
  if (!application) return []
  return [
    together([TEXT.office, historyOf(application)], ' '),
    ...others.map((other) =>
      together(
        [sentence(TEXT.other, { number: other.number, subject: sentence(subjectOf(other)) }), historyOf(other)],
        ' ',
      ),
    ),
    ...(application.decided ? [TEXT.asOfToday] : []),
  ].map((text) => paragraph(text, 'small'))
}

/** Boxes for each person, and empty ones up to `least`. */
export function peopleRows(people: readonly ListedPerson[] = [], least: number, withContacts: boolean): Block {
  const rows = Array.from({ length: Math.max(least, people.length) }, (_, index): Field[][] => {
    const person = people[index]
    const name = person && together([person.name, person.role])
    const label = sentence(TEXT.person, { number: index + 1 })
    const signed = [field(label, name, { lines: withContacts ? 1 : 2 }), field(TEXT.specimen)]
    const numbers = person && numbersOf(person)
    const contacts = [
      field(FILE_WORDS.landline, numbers?.phone),
      field(FILE_WORDS.mobile, numbers?.mobile),
      field(FILE_WORDS.email, person?.email, { width: 1.4 }),
    ]
    return withContacts ? [signed, contacts] : [signed]
  })
  return fields(...rows.flat())
}

const applicationsOf = (state: State, member: string | undefined, kind: ApplicationKind): FiledApplication[] =>
  applicationsIn(fileOf(state, member ?? '')).filter((application) => application.kind === kind)

function applicantOf(state: State, kind: ApplicationKind, { member = '', part }: Params): Applicant {
  const all = applicationsOf(state, member, kind)
  const application = part === undefined ? all.at(-1) : all.find(({ number }) => String(number) === part)
  if (part !== undefined && !application) throw new Problem(TEXT.noSuch, { member, part })
  const others = all.filter((other) => other !== application)
  return { member: memberOf(state, member).details, file: fileOf(state, member), application, others }
}

/** An annex that prints blank, or filled in from a member's file with any of its applications. */
export function annex(
  kind: ApplicationKind,
  words: { title: Message; about: Message },
  form: (state: State | null, applicant?: Applicant) => Content,
): Paper {
  const choices: Picker['choices'] = (state, { member }) =>
    applicationsOf(state, member, kind)
      .map(({ number, filed, status }) => ({
        value: String(number),
        label: together(
          [{ serial: number }, { date: dateOf(takenAt(filed)) }, APPLICATION_STATUS_WORDS[status]],
          ' · ',
        ),
      }))
      .toReversed()
  return {
    name: `${kind}-application`,
    title: words.title,
    about: words.about,
    group: 'rif',
    formats: ['pdf'],
    picks: { member: memberPicker(), part: { label: TEXT.application, without: TEXT.latest, choices } },
    blank: (state) => form(state),
    build: ({ state }, params) => form(state, applicantOf(state, kind, params)),
  }
}
