import type { State } from '#main/engine/state/state.ts'
import { admittedTo } from '#main/engine/supervision/notices.ts'
import { VALUE_HEADINGS } from '#shared/amendments/notice.ts'
import { toldChanges } from '#shared/amendments/words.ts'
import { recipientPart } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { addresseesOf, finalEndOf, noticeAsOf, paragraphOf, untoldOf } from '#shared/records/deliveries.ts'
import type { Notice, Recipient } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/index.ts'
import { tellBasis } from '#shared/story/notices.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { facts, paragraph, signatures } from '../blocks.ts'
import type { Block, Text } from '../document.ts'
import { memberMailbox, officeMailbox } from '../mailboxes.ts'
import type { Mail, Paper, Params } from '../paper.ts'
import { paragraphsOf, recent, recipientName, recordOf, together } from '../parts.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  numbered: m('Notice no. {number}', 'Powiadomienie nr {number}'),
  term: m('Term', 'Pozycja'),
  email: m('E-mail', 'E-mail'),
  parties: m('the parties to the trades', 'strony transakcji'),
  withdrawn: m(
    'This notice was withdrawn before it was delivered. Do not send it.',
    'To powiadomienie wycofano przed doręczeniem. Nie należy go wysyłać.',
  ),
  outdated: m(
    'This is a copy of the text delivered at {deliveredAt}. What it tells of ended at {endedAt}.',
    'To kopia treści doręczonej {deliveredAt}. To, o czym powiadamia, przestało obowiązywać {endedAt}.',
  ),
  reworded: m(
    'This general copy is worded as things stand now. For the text that was delivered, print a recipient’s own copy.',
    'Ten egzemplarz ogólny ma brzmienie zgodne z obecnym stanem. Doręczoną treść zawiera egzemplarz danego adresata.',
  ),
  voided: m('This announcement was withdrawn. Do not send it.', 'Ten komunikat wycofano. Nie należy go wysyłać.'),
  notForThem: m(
    'Notice no. {number} is not addressed to “{part}”; its recipients are: {parts}.',
    'Powiadomienie nr {number} nie jest skierowane do „{part}”; jego adresaci to: {parts}.',
  ),
}

/** Without a recipient it is a general copy, which holds only what each of them may read (ERR-4). */
function addressed(state: State, { id, part: wanted }: Params): { notice: Notice; recipient: Recipient | undefined } {
  const notice = recordOf(state.records.notices, 'thing.notice', id)
  const recipient = notice.recipients.find((each) => recipientPart(each) === wanted)
  if (wanted !== undefined && !recipient) {
    const parts = notice.recipients.map(recipientPart).join(', ')
    throw new Problem(TEXT.notForThem, { number: notice.number, part: wanted, parts })
  }
  return { notice, recipient }
}

/** A draft to the members goes to those who still wait; once nobody does, to all of them again. */
function membersToMail(state: State, { facts: told, market }: Notice, recipient: Recipient): string[] {
  const waiting = untoldOf(recipient)
  return waiting.length > 0 ? waiting : (recipient.roll ?? admittedTo(state, told.kind === 'restore' ? null : market))
}

function addressesOf(state: State, notice: Notice, recipient: Recipient | undefined): Pick<Mail, 'to' | 'bcc'> {
  switch (recipient?.to) {
    case 'knf':
    case 'clearing':
      return { to: [officeMailbox(state, recipient.to)] }
    case 'member':
      return { to: [memberMailbox(state, recipient.member ?? '')] }
    case 'members':
      return { to: [state.profile], bcc: membersToMail(state, notice, recipient).map((id) => memberMailbox(state, id)) }
    default:
      return { to: [] }
  }
}

function isRewordedSinceDelivery({ recipients, ends = [], paragraphs = [] }: Notice): boolean {
  const changedAt = Math.max(...ends.map(({ at }) => at), ...paragraphs.map(({ stamp }) => stamp.at))
  return recipients.flatMap(addresseesOf).some(({ delivery }) => delivery && delivery.deliveredAt < changedAt)
}

/** The letter of a recipient who has it is the one that went out, with a line on what has happened since. */
function asDelivered(notice: Notice, recipient: Recipient | undefined): { worded: Notice; since: Block | false } {
  const { deliveredAt } = recipient?.delivery ?? {}
  if (deliveredAt === undefined) return { worded: notice, since: false }
  const worded = noticeAsOf(notice, deliveredAt)
  const end = finalEndOf(worded) ? null : finalEndOf(notice)
  const times = end && { deliveredAt: { dateTime: deliveredAt }, endedAt: { dateTime: end.at } }
  return { worded, since: times !== null && paragraph(sentence(TEXT.outdated, times), 'strong') }
}

/** An amendment's old and new values stand side by side, in place of the paragraphs that tell them. */
function withChangesInTable(notice: Notice, paragraphs: Block[]): Block[] {
  const { facts: told } = notice
  if (!('changes' in told) || told.changes.length === 0) return paragraphs
  const { before, after } = VALUE_HEADINGS[told.kind]
  const rows = toldChanges(told.changes).map((change) => [change.place, change.before, change.after])
  // The reason may have paragraphs of its own, so the place is counted from the end.
  const own = paragraphOf(notice)
  const following = (own === '' ? 0 : own.split('\n\n').length) + (tellBasis(notice) ? 1 : 0)
  return paragraphs.toSpliced(-rows.length - following, rows.length, {
    type: 'table',
    columns: [TEXT.term, before, after],
    rows,
  })
}

export const notice: Paper = {
  name: 'notice',
  title: m('Notice', 'Powiadomienie'),
  about: m(
    'A suspension, a change to a session or any other notice, as a letter or an e-mail to one recipient.',
    'Zawieszenie obrotu, zmiana sesji lub inne powiadomienie, jako pismo albo e-mail do jednego adresata.',
  ),
  group: 'supervision',
  formats: ['pdf', 'eml'],
  picks: {
    id: {
      label: m('Notice', 'Powiadomienie'),
      choices: (state) =>
        recent(state, state.records.notices).map((each) => ({
          value: String(each.number),
          label: together(
            [
              { serial: each.number },
              tellNotice(each).subject,
              each.channel && { term: `channel.${each.channel}` },
              { dateTime: each.draftedAt },
            ],
            ' · ',
          ),
        })),
    },
    part: {
      label: WORDS.addressee,
      without: m('General copy', 'Egzemplarz ogólny'),
      choices: (state, { id = '' }) =>
        state.records.notices
          .find(id)
          ?.recipients.map((each) => ({ value: recipientPart(each), label: recipientName(state, each) })) ?? [],
    },
  },
  daily: {
    formats: ['pdf'],
    copies: (state, date) =>
      state.records.notices
        .onDates(date)
        .flatMap(({ number, recipients }) =>
          recipients.map((each) => ({ id: String(number), part: recipientPart(each) })),
        ),
  },

  build({ state }, params) {
    const { notice, recipient } = addressed(state, params)
    const { worded, since } = asDelivered(notice, recipient)
    const { subject, body } = tellNotice(worded, recipient)
    const { name, address, phone, fax, email } = state.profile
    const audiences = [...new Set(notice.recipients.map(({ to }) => to))]
    const everyone = together(
      audiences.map((to): Text => (to === 'member' ? TEXT.parties : { term: `audience.${to}` })),
    )
    return {
      title: sentence(TEXT.numbered, { number: String(notice.number) }),
      subtitle: subject,
      blocks: [
        (recipient ? [recipient] : notice.recipients).every(({ status }) => status === 'withdrawn') &&
          paragraph(TEXT.withdrawn, 'strong'),
        since,
        !recipient && isRewordedSinceDelivery(notice) && paragraph(TEXT.reworded, 'strong'),
        notice.voided !== undefined && paragraph(TEXT.voided, 'strong'),
        facts(
          [WORDS.addressee, recipient ? recipientName(state, recipient) : everyone],
          [WORDS.date, { dateTime: notice.draftedAt }],
          [WORDS.sender, together([name || WORDS.chair, address], '\n')],
          phone !== '' && [WORDS.phone, phone],
          fax !== '' && [WORDS.fax, fax],
          email !== '' && [TEXT.email, email],
        ),
        ...withChangesInTable(worded, paragraphsOf(body)),
        signatures({ label: WORDS.chair }),
      ],
    }
  },

  mail(state, params) {
    const { notice, recipient } = addressed(state, params)
    if (recipient?.status === 'withdrawn') throw new Problem(TEXT.withdrawn)
    if (notice.voided) throw new Problem(TEXT.voided)
    return { ...addressesOf(state, notice, recipient), ...tellNotice(notice, recipient) }
  },
}
