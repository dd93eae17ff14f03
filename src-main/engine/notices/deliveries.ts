import type { CommandOf } from '#shared/commands/index.ts'
import { untoldOf } from '#shared/records/deliveries.ts'
import type { Notice, Recipient } from '#shared/records/notices.ts'
import { isInEarlierMinute } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import { owedAgain, wasShown } from '../supervision/notices.ts'
import type { Handlers, Turn } from '../turn.ts'
import { announceEndsSince } from './ends.ts'

/** A recipient, or some of those on its roll. */
interface Reached {
  recipient: Recipient
  roll?: string[]
}

/** Of these members, those who still wait: each by its own letter, or on the roll. */
function waitingAmong({ recipients }: Notice, members: readonly string[]): Reached[] {
  const wanted = new Set(members)
  return recipients.flatMap((recipient): Reached[] => {
    if (recipient.status !== 'owed') return []
    if (recipient.member !== null) return wanted.has(recipient.member) ? [{ recipient }] : []
    const roll = untoldOf(recipient).filter((member) => wanted.has(member))
    return roll.length > 0 ? [{ recipient, roll }] : []
  })
}

/** Hours that were recorded anew are no longer owed to anybody, but their notice may have gone out all the same. */
function asDeliverable(notice: Notice): Notice {
  if (notice.facts.kind !== 'session-moved') return notice
  const recipients = notice.recipients.map((one): Recipient =>
    one.status === 'withdrawn' ? { ...one, status: 'owed' } : one,
  )
  return { ...notice, recipients }
}

function reachedBy(notice: Notice, { to, member, members }: CommandOf<'notice.deliver'>): Reached[] {
  const named = member === undefined ? members : [member, ...(members ?? [])]
  const waiting = named
    ? waitingAmong(notice, named)
    : notice.recipients.flatMap((recipient) => (recipient.status === 'owed' ? [{ recipient }] : []))
  return waiting.filter(({ recipient }) => recipient.to === (to ?? recipient.to))
}

/** A party to a case must get the form with its letter, and some notices go only the way that their rule says. */
export const confirmedAtTerminals = (notice: Notice, members: readonly string[]): Reached[] =>
  waitingAmong(notice, members).filter(
    ({ roll }) => notice.channel === null && (roll || notice.subject.thing !== 'case'),
  )

/** A terminal may be quicker than the chair, who is then not refused for telling the members too. */
const wasOvertaken = ({ recipients }: Notice, { to, member }: CommandOf<'notice.deliver'>): boolean =>
  recipients.some(
    (one) => one.delivery?.atTerminal && one.to === (to ?? one.to) && one.member === (member ?? one.member),
  )

function deliverAtTerminals(turn: Turn, notice: Notice, members: readonly string[]): void {
  for (const { recipient, roll } of confirmedAtTerminals(notice, members)) {
    turn.emit({
      type: 'notice.delivered',
      at: turn.now,
      notice: notice.number,
      to: recipient.to,
      member: recipient.member,
      via: 'system',
      deliveredAt: turn.now,
      stamp: turn.stamp(),
      atTerminal: true,
      ...(roll && { roll }),
    })
  }
}

/** HALT-8 */
export const deliveryHandlers: Handlers<'notice.deliver' | 'notice.show'> = {
  'notice.show'(turn, command) {
    const notice = knownRecord(turn.state.records.notices, 'thing.notice', command.notice)
    if (command.members) return deliverAtTerminals(turn, notice, command.members)
    const reader = notice.recipients.find(({ to, member }) => to === 'members' || member === command.member)
    if (!reader || wasShown(notice, reader)) return
    const { member } = reader
    turn.emit({ type: 'notice.shown', at: turn.now, notice: notice.number, ...(member !== null && { member }) })
  },

  'notice.deliver'(turn, command) {
    const { via } = command
    const notice = knownRecord(turn.state.records.notices, 'thing.notice', command.notice)
    const deliveredAt = command.deliveredAt === undefined ? turn.now : turn.pastInstant(command.deliveredAt)
    if (isInEarlierMinute(deliveredAt, notice.draftedAt))
      refuse('notice-before-draft', { draftedAt: { dateTime: notice.draftedAt } })
    const reached = reachedBy(asDeliverable(notice), command)
    if (reached.length === 0 && !wasOvertaken(notice, command)) refuse('notice-not-owed', { notice: notice.number })
    const [unseen] = via === 'system' ? reached.flatMap(({ roll }) => roll ?? []) : []
    if (unseen !== undefined) refuse('notice-not-shown', { notice: notice.number, member: unseen })

    const told = reached.map(({ recipient, roll }) =>
      owedAgain(recipient, roll ?? (recipient.roll && untoldOf(recipient))),
    )
    const stamp = turn.stamp(command)
    for (const { recipient, roll } of reached) {
      const addressed = { notice: notice.number, to: recipient.to, member: recipient.member, ...(roll && { roll }) }
      turn.emit({ type: 'notice.delivered', at: turn.now, ...addressed, via, deliveredAt, stamp })
    }
    announceEndsSince(turn, notice, deliveredAt, told)
  },
}
