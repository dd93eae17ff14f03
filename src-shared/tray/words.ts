import type { CodedForm, FormCode } from '../forms/code.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'

export const PAPER_NAMES = {
  notification: m('Notification of a deal', 'Zgłoszenie transakcji'),
  confirmation: m('Confirmation of a deal', 'Potwierdzenie transakcji'),
  'tpr-request': m('Request for an additional TPR', 'Wniosek o dodatkową TPR'),
  'cancellation-request': m('Request to cancel trades', 'Wniosek o anulowanie transakcji'),
  'cancellation-withdrawal': m('Withdrawal of a request', 'Wycofanie wniosku'),
  'cancellation-statement': m('Statement on cancelling', 'Oświadczenie w sprawie anulowania'),
} satisfies Record<string, Message>

/** A case's papers are filed by member, but the applicant may send two. */
export const WITHDRAWAL_PART = 'withdrawal'

export type PaperKind = keyof typeof PAPER_NAMES

export type CodeOf<Paper extends CodedForm['paper']> = Extract<CodedForm, { paper: Paper }>

export const kindOf = (code: FormCode): PaperKind => (code.paper === 'otc-fax' ? code.form : code.paper)

/** The member whose paper it is. */
export function issuerOf(code: FormCode): string {
  if (code.paper === 'otc-fax') return code.issuer
  return code.paper === 'tpr-request' ? code.buyer : code.member
}

export const WHERE_FROM = m('{name}, p. {page}', '{name}, s. {page}')
const NUMBERED = m('No. {number}: {what}', 'Nr {number}: {what}')
const WHOSE = m('{paper}, {member}', '{paper}, {member}')

/** `No. 7: Notification of a deal, ALFA`; without a code, the file and the page in it. */
export function tellPage({ number, name, page, code }: NamedPage): Sentence {
  const what = code
    ? sentence(WHOSE, { paper: sentence(PAPER_NAMES[kindOf(code)]), member: issuerOf(code) })
    : sentence(WHERE_FROM, { name, page })
  return sentence(NUMBERED, { number: String(number), what })
}

interface NamedPage {
  number: number
  name: string
  page: number
  code: FormCode | null
}
