import type { EventOf } from '#shared/events/index.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import type { Notice, NoticeFacts } from '#shared/records/notices.ts'
import { draftNotice, noticesAbout, toAudiences, toMember, withdrawUndelivered } from '../supervision/notices.ts'
import type { Turn } from '../turn.ts'
import { otherPartiesOf, tradesOfParty } from './case.ts'

type Options = Partial<Pick<Notice, 'channel' | 'dueAt'>> & { parties?: string[] }

export const noticesOfCase = (turn: Turn, { id, date }: CancellationCase): Notice[] =>
  noticesAbout(turn.state, { thing: 'case', id }, date)

/** An extension that has not gone out is overtaken by the next one, or by the decision. */
export function withdrawExtensionNotices(turn: Turn, found: CancellationCase): void {
  for (const notice of noticesOfCase(turn, found))
    if (notice.facts.kind === 'case-extension') withdrawUndelivered(turn, notice)
}

/** Each party is told only its own trades' numbers (ERR-4). */
export function tellParties(
  turn: Turn,
  found: CancellationCase,
  rule: string,
  facts: NoticeFacts,
  options: Options = {},
): void {
  const { parties = otherPartiesOf(found), ...delivery } = options
  const recipients = parties.map((member) => toMember(member, tradesOfParty(found, member)))
  draftNotice(turn, { rule, market: 'RIF', subject: { thing: 'case', id: found.id }, facts, recipients, ...delivery })
}

export function tellAllMembers(turn: Turn, { id, instrument }: CancellationCase): void {
  const facts = { kind: 'case-announcement' as const, instrument }
  draftNotice(turn, {
    rule: 'ERR-4',
    market: 'RIF',
    subject: { thing: 'case', id },
    facts,
    recipients: toAudiences(['members']),
  })
}

type Delivery = Pick<EventOf<'notice.delivered'>, 'via' | 'deliveredAt' | 'stamp'>

/** The notification has gone to the parties (ERR-4). Unless `partiesOnly`, the sender also vouches for the announcement. */
export function recordSent(turn: Turn, found: CancellationCase, delivery: Delivery, partiesOnly: boolean): void {
  for (const { number, facts, recipients } of noticesOfCase(turn, found)) {
    if (facts.kind !== 'case-notification' && (partiesOnly || facts.kind !== 'case-announcement')) continue
    for (const { to, member } of recipients.filter(({ status }) => status === 'owed')) {
      const via = to === 'members' ? 'system' : delivery.via
      turn.emit({ type: 'notice.delivered', at: turn.now, notice: number, to, member, ...delivery, via })
    }
  }
}
