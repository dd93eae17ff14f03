import { distinctAddresses, readAddresses } from '#shared/email.ts'
import type { VenueProfile } from '#shared/records/venue.ts'
import { m, type Language } from '#shared/text/message.ts'
import MailComposer from 'nodemailer/lib/mail-composer'
import type { Mail, Mailbox } from './paper.ts'
import type { Attachment } from './render/job.ts'
import { REHEARSAL, show } from './render/text.ts'
import { WORDS } from './words.ts'

const GREETING = m('Dear Sir or Madam,', 'Szanowni Państwo,')
const CLOSING = m('Yours faithfully,', 'Z poważaniem')

const addressesIn = (mailboxes: readonly Pick<Mailbox, 'email'>[] = []): string[] =>
  distinctAddresses(mailboxes.flatMap(({ email }) => readAddresses(email).addresses))

/** A draft for the chair's own mail program. Parkiet sends nothing. */
export function mailDraft(mail: Mail, venue: VenueProfile, language: Language, files: Attachment[]): Promise<Buffer> {
  const mark = venue.mode === 'rehearsal' ? `[${REHEARSAL[language]}] ` : ''
  const signature = [CLOSING[language], WORDS.chair[language], venue.name, venue.phone].filter(Boolean).join('\n')
  const [address] = addressesIn([venue])
  const message = new MailComposer({
    from: address === undefined ? undefined : { name: venue.name.replaceAll(/\s+/g, ' '), address },
    to: addressesIn(mail.to),
    bcc: addressesIn(mail.bcc),
    subject: mark + show(language, mail.subject).replaceAll('\n', ' '),
    text: `${[mark + GREETING[language], show(language, mail.body), signature].join('\n\n')}\n`,
    attachments: files.map(({ name, mediaType, bytes }) => ({
      filename: name,
      contentType: mediaType,
      contentTransferEncoding: 'base64',
      content: Buffer.from(bytes),
    })),
    // Outlook and Thunderbird open a message with this header for editing, not for reading.
    headers: { 'X-Unsent': '1' },
    newline: 'win',
  }).compile()
  message.keepBcc = true
  return message.build()
}
