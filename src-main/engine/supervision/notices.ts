import type { Notice, NoticeSubject, Recipient } from '#shared/records/notices.ts'
import { takenAt, typedAt, type Stamp } from '#shared/records/stamp.ts'
import { isInEarlierMinute } from '#shared/time.ts'
import type { Audience } from '#shared/vocabulary.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers, Turn } from '../turn.ts'

export const EVERYBODY: Audience[] = ['members', 'knf', 'clearing']

export const toAudiences = (audiences: Audience[]): Recipient[] =>
  audiences.map((to) => ({ to, member: null, trades: [], status: 'owed', delivery: null }))
export const toMember = (member: string, trades: number[]): Recipient => ({
  to: 'member',
  member,
  trades,
  status: 'owed',
  delivery: null,
})

type Draft = Pick<Notice, 'rule' | 'market' | 'subject' | 'facts' | 'recipients'> &
  Partial<Pick<Notice, 'dueAt' | 'channel'>>

/** For a notice's facts: the decision's own time, if it was typed in later (COR-4). */
export const ifTakenEarlier = (stamp: Stamp): { takenAt?: number } =>
  typedAt(stamp) === null ? {} : { takenAt: takenAt(stamp) }

/** HALT-8 */
export function draftNotice(turn: Turn, draft: Draft): void {
  if (draft.recipients.length === 0) return
  const { records, today } = turn.state
  const notice = {
    number: records.notices.count + 1,
    date: today,
    draftedAt: turn.now,
    dueAt: null,
    channel: null,
    ...draft,
  }
  turn.emit({ type: 'notice.drafted', at: turn.now, notice })
}

const subjectKey = ({ subject }: Pick<Notice, 'subject'>): string => `${subject.thing} ${subject.id}`

/** `since` is the date on which the subject arose. */
export const noticesAbout = (state: State, subject: NoticeSubject, since: string): Notice[] =>
  state.records.notices.inGroupOnDates(subjectKey, subjectKey({ subject }), since, state.today)

export function withdrawUndelivered(turn: Turn, notice: Notice): void {
  for (const { to, member, status } of notice.recipients) {
    if (status === 'owed') turn.emit({ type: 'notice.withdrawn', at: turn.now, notice: notice.number, to, member })
  }
}

export const wasShown = ({ shownAt, shownTo = [] }: Notice, { to, member }: Recipient): boolean =>
  member === null ? to === 'members' && shownAt !== undefined : shownTo.includes(member)

/** Those who got it, or saw it at a terminal. */
export const toldBy = (notice: Notice): Recipient[] =>
  notice.recipients.filter((recipient) => recipient.status === 'delivered' || wasShown(notice, recipient))

/** The recipient for whom a member's terminal shows a notice: that member, or all members. */
export const readerOf = ({ recipients }: Notice, reader: string | undefined): Recipient | undefined =>
  recipients.find(({ to, member }) => to === 'members' || (to === 'member' && member === reader))

/** COR-1, COR-2: what has not gone out is withdrawn, and whoever was told gets a correction. */
export function retractNotices(turn: Turn, notices: Notice[], rule: string, reason: string | null): void {
  const corrected = new Set(notices.map(({ facts }) => (facts.kind === 'correction' ? facts.corrects : null)))
  for (const notice of notices) {
    if (notice.facts.kind === 'correction' || corrected.has(notice.number)) continue
    const told = toldBy(notice)
    const suspended = 'ground' in notice.facts && { instruments: notice.facts.instruments }
    withdrawUndelivered(turn, notice)
    draftNotice(turn, {
      rule,
      market: notice.market,
      subject: notice.subject,
      facts: { kind: 'correction', corrects: notice.number, correctsDraftedAt: notice.draftedAt, reason, ...suspended },
      recipients: told.map((recipient) => ({ ...recipient, status: 'owed', delivery: null })),
    })
  }
}

export const noticeHandlers: Handlers<'notice.deliver' | 'notice.show'> = {
  'notice.show'(turn, command) {
    const notice = knownRecord(turn.state.records.notices, 'thing.notice', command.notice)
    const reader = readerOf(notice, command.member)
    if (!reader || wasShown(notice, reader)) return
    const { member } = reader
    turn.emit({ type: 'notice.shown', at: turn.now, notice: notice.number, ...(member !== null && { member }) })
  },

  'notice.deliver'(turn, command) {
    const notice = knownRecord(turn.state.records.notices, 'thing.notice', command.notice)
    const deliveredAt = command.deliveredAt === undefined ? turn.now : turn.pastInstant(command.deliveredAt)
    if (isInEarlierMinute(deliveredAt, notice.draftedAt))
      refuse('notice-before-draft', { draftedAt: { dateTime: notice.draftedAt } })
    const reached = notice.recipients.filter(
      ({ to, member, status }) =>
        status === 'owed' && to === (command.to ?? to) && member === (command.member ?? member),
    )
    if (reached.length === 0) refuse('notice-not-owed', { notice: notice.number })
    const stamp = turn.stamp(command)
    for (const { to, member } of reached) {
      turn.emit({
        type: 'notice.delivered',
        at: turn.now,
        notice: notice.number,
        to,
        member,
        via: command.via,
        deliveredAt,
        stamp,
      })
    }
  },
}
