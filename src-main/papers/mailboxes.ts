import type { State } from '#main/engine/state/state.ts'
import { readAddresses } from '#shared/email.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Mail, Mailbox } from './paper.ts'
import { memberName, together } from './parts.ts'

const TEXT = {
  nobody: m(
    'This draft has no recipient. Type one before you send it.',
    'Ten szkic nie ma adresata. Wpisz go przed wysłaniem.',
  ),
  missing: m(
    'These have no e-mail address, so the draft leaves them out: {names}.',
    'Ci adresaci nie mają adresu e-mail, więc szkic ich pomija: {names}.',
  ),
  unreadable: m(
    'These are not e-mail addresses, so the draft leaves them out: {entries}.',
    'To nie są adresy e-mail, więc szkic je pomija: {entries}.',
  ),
}

export const memberMailbox = (state: State, id: string): Mailbox => ({
  name: memberName(state, id),
  email: state.members.get(id)?.details.email ?? '',
})

export const officeMailbox = ({ profile }: State, office: 'knf' | 'clearing'): Mailbox => ({
  name: { term: `audience.${office}` },
  email: profile[`${office}Email`],
})

/** Whom a draft will not reach. Whatever hands a draft over shows these. */
export function gapsIn({ to, bcc }: Mail): Sentence[] {
  // Beside a Bcc, "To" is only the exchange's own copy.
  const read = (bcc ?? to).map((mailbox) => ({ ...mailbox, ...readAddresses(mailbox.email) }))
  const names = read.filter(({ email }) => email.trim() === '').map(({ name }) => name)
  const entries = read.flatMap(({ name, unreadable }) =>
    unreadable.map((text) => together([text, together(['(', name, ')'], '')], ' ')),
  )
  return [
    ...(read.every(({ addresses }) => addresses.length === 0) ? [sentence(TEXT.nobody)] : []),
    ...(names.length > 0 ? [sentence(TEXT.missing, { names: together(names) })] : []),
    ...(entries.length > 0 ? [sentence(TEXT.unreadable, { entries: together(entries) })] : []),
  ]
}
