import type { Notice, NoticeSubject, Recipient } from '#shared/records/notices.ts'
import { takenAt, typedAt, type Stamp } from '#shared/records/stamp.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import type { Audience, Market } from '#shared/vocabulary.ts'
import type { State } from '../state/state.ts'
import type { Turn } from '../turn.ts'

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
  Partial<Pick<Notice, 'number' | 'dueAt' | 'channel'>>

/** For a notice's facts: the decision's own time, if it was typed in later (COR-4). */
export const ifTakenEarlier = (stamp: Stamp): { takenAt?: number } =>
  typedAt(stamp) === null ? {} : { takenAt: takenAt(stamp) }

/** The members admitted to a market; without one, to either. */
export const admittedTo = ({ members }: State, market: Market | null): string[] =>
  [...members.values()].flatMap(({ details: { id, markets } }) =>
    (market ? markets.includes(market) : markets.length > 0) ? id : [],
  )

/** Each member is a recipient (HALT-8). One that gets a letter of its own is not on the roll as well. */
function withRoll(state: State, { market, facts, recipients }: Draft, recipient: Recipient): Recipient {
  if (recipient.to !== 'members' || recipient.roll) return recipient
  const named = new Set(recipients.map(({ member }) => member))
  const roll = admittedTo(state, facts.kind === 'restore' ? null : market).filter((id) => !named.has(id))
  return roll.length > 0 ? { ...recipient, roll } : recipient
}

/** HALT-8 */
export function draftNotice(turn: Turn, draft: Draft): void {
  if (draft.recipients.length === 0) return
  const { state } = turn
  const notice = {
    number: state.records.notices.count + 1,
    date: state.today,
    draftedAt: turn.now,
    dueAt: null,
    channel: null,
    ...draft,
    recipients: draft.recipients.map((recipient) => withRoll(state, draft, recipient)),
  }
  turn.emit({ type: 'notice.drafted', at: turn.now, notice })
}

const subjectKey = ({ subject }: Pick<Notice, 'subject'>): string => `${subject.thing} ${subject.id}`

/** `since` is the date on which the subject arose. */
export const noticesAbout = (state: State, subject: NoticeSubject, since: string): Notice[] =>
  state.records.notices.inGroupOnDates(subjectKey, subjectKey({ subject }), since, state.today)

/** Its own notice, and those of its extensions. */
export const suspensionNotices = (state: State, { id, date }: Suspension): Notice[] =>
  noticesAbout(state, { thing: 'suspension', id }, date).filter(({ facts }) => 'ground' in facts)

export function withdrawUndelivered(turn: Turn, notice: Notice): void {
  for (const { to, member, status } of notice.recipients) {
    if (status === 'owed') turn.emit({ type: 'notice.withdrawn', at: turn.now, notice: notice.number, to, member })
  }
}

export const wasShown = ({ shownAt, shownTo = [] }: Notice, { to, member }: Recipient): boolean =>
  member === null ? to === 'members' && shownAt !== undefined : shownTo.includes(member)

/** The same recipient, waiting for another notice. */
export const owedAgain = ({ to, member, trades, isChosen }: Recipient, roll: string[] | undefined): Recipient => ({
  to,
  member,
  trades,
  status: 'owed',
  delivery: null,
  ...(roll && { roll }),
  ...(isChosen && { isChosen }),
})

/** Those who got it, or may have seen it at a terminal, as the recipients of a correction. */
export const toldBy = (notice: Notice): Recipient[] =>
  notice.recipients.flatMap((recipient) => {
    if (recipient.status === 'delivered' || wasShown(notice, recipient)) return owedAgain(recipient, recipient.roll)
    const told = recipient.told?.flatMap(({ roll }) => roll)
    return told ? owedAgain(recipient, told) : []
  })

/** COR-1, COR-2: what has not gone out is withdrawn, and whoever was told gets a correction. */
export function retractNotices(turn: Turn, notices: Notice[], rule: string, reason: string | null): void {
  const corrected = new Set(notices.map(({ facts }) => (facts.kind === 'correction' ? facts.corrects : null)))
  for (const notice of notices) {
    if (notice.facts.kind === 'correction' || corrected.has(notice.number)) continue
    if (notice.facts.kind === 'suspension-ended') {
      withdrawUndelivered(turn, notice)
      continue
    }
    const told = toldBy(notice)
    const suspended = 'ground' in notice.facts && { instruments: notice.facts.instruments }
    const announced = notice.facts.kind === 'announcement' && { title: notice.facts.title }
    withdrawUndelivered(turn, notice)
    draftNotice(turn, {
      rule,
      market: notice.market,
      subject: notice.subject,
      facts: {
        kind: 'correction',
        corrects: notice.number,
        correctsDraftedAt: notice.draftedAt,
        reason,
        ...suspended,
        ...announced,
      },
      recipients: told,
    })
  }
}
