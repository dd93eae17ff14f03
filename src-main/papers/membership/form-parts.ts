import { fileOf } from '#main/engine/membership/brokers.ts'
import { memberOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Application, ChecklistItem, MemberFile, ListedPerson } from '#shared/records/membership.ts'
import type { Member } from '#shared/records/venue.ts'
import { CHECKLIST_WORDS, FILE_WORDS } from '#shared/text/membership.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { field, fields, paragraph, signatures, tick, ticks } from '../blocks.ts'
import type { Block, Content, Field } from '../document.ts'
import type { Paper } from '../paper.ts'
import { memberPicker, stamped, together } from '../parts.ts'

const TEXT = {
  applicant: m('Applicant’s full name', 'Pełna nazwa wnioskodawcy'),
  toBoard: m('To the Board of the exchange', 'Do Zarządu Giełdy'),
  dateAndStamp: m('Date and the firm’s stamp', 'Data i pieczęć firmowa'),
  signatures: m('Signatures of those who sign for the firm', 'Podpisy osób reprezentujących podmiot'),
  person: m('{number}. Full name and position', '{number}. Imię, nazwisko i funkcja'),
  landline: m('Landline', 'Telefon stacjonarny'),
  specimen: m('Specimen signature', 'Wzór podpisu'),
  bound: m(
    'By giving a specimen signature, each person above undertakes to keep the RIF’s regulations and its other rules.',
    'Każda z tych osób, składając wzór podpisu, podejmuje się stosować Regulamin RIF i inne przepisy tego rynku.',
  ),
  recorded: m('At the exchange: recorded {filed}.', 'Adnotacja giełdy: zapisano {filed}.'),
  approved: m('Approved {decided}.', 'Przyjęto {decided}.'),
  refused: m('Refused {decided}.', 'Odrzucono {decided}.'),
}

/** Absent on a blank form. */
export interface Applicant {
  member: Member
  file: MemberFile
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

export function officeNote(application?: Application | null): Block | null {
  if (!application) return null
  const { status, filed, decided } = application
  const outcome = status !== 'pending' && sentence(TEXT[status], { decided: stamped(decided) ?? '' })
  return paragraph(
    together([sentence(TEXT.recorded, { filed: { dateTime: filed.at } }), outcome, decided?.reason], ' '),
    'small',
  )
}

/** Boxes for each person, and empty ones up to `least`. */
export function peopleRows(people: readonly ListedPerson[] = [], least: number, withContacts: boolean): Block {
  const rows = Array.from({ length: Math.max(least, people.length) }, (_, index): Field[][] => {
    const person = people[index]
    const name = person && together([person.name, person.role])
    const label = sentence(TEXT.person, { number: index + 1 })
    const signed = [field(label, name, { lines: withContacts ? 1 : 2 }), field(TEXT.specimen)]
    const contacts = [
      field(TEXT.landline, person?.phone),
      field(FILE_WORDS.mobile, person?.mobile),
      field(FILE_WORDS.email, person?.email, { width: 1.4 }),
    ]
    return withContacts ? [signed, contacts] : [signed]
  })
  return fields(...rows.flat())
}

/** An annex that prints blank, or filled in from a member's file. */
export function annex(
  name: string,
  words: { title: Message; about: Message },
  form: (state: State | null, applicant?: Applicant) => Content,
): Paper {
  return {
    name,
    title: words.title,
    about: words.about,
    group: 'rif',
    formats: ['pdf'],
    picks: { member: memberPicker() },
    blank: (state) => form(state),
    build: ({ state }, { member = '' }) =>
      form(state, { member: memberOf(state, member).details, file: fileOf(state, member) }),
  }
}
