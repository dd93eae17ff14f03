import { paragraphOf, takesParagraph } from '#shared/records/deliveries.ts'
import { isStillOwed } from '#shared/records/notices.ts'
import { refuse } from '../refuse.ts'
import { knownMember, knownRecord } from '../state/lookup.ts'
import { admittedTo, draftNotice, noticesAbout, retractNotices, toAudiences } from '../supervision/notices.ts'
import type { Handlers } from '../turn.ts'

/** Paragraphs are parted by one empty line, as in every notice. */
const tidied = (text: string): string =>
  text
    .replaceAll(/\r\n?/g, '\n')
    .replaceAll(/\n\s*\n/g, '\n\n')
    .trim()

/** HALT-8 */
export const ownWordsHandlers: Handlers<
  'notice.append' | 'announcement.make' | 'announcement.withdraw' | 'log.write' | 'log.void'
> = {
  'notice.append'(turn, command) {
    const notice = knownRecord(turn.state.records.notices, 'thing.notice', command.notice)
    if (!takesParagraph(notice)) refuse('notice-fixed-words')
    if (!isStillOwed(notice)) refuse('notice-gone-out', { notice: notice.number })
    const text = tidied(command.text)
    if (text !== paragraphOf(notice))
      turn.emit({ type: 'notice.appended', at: turn.now, notice: notice.number, text, stamp: turn.stamp(command) })
  },

  'announcement.make'(turn, command) {
    const { state } = turn
    const { market = null, members, public: isPublic = false } = command
    if (members && (market || isPublic)) refuse('announcement-to-chosen')
    const roll = members
      ? [...new Set(members)].map((id) => knownMember(state, id).details.id)
      : admittedTo(state, market)
    if (roll.length === 0 && !isPublic) refuse('announcement-to-nobody')
    const toMembers = toAudiences(roll.length > 0 ? ['members'] : []).map((recipient) => ({
      ...recipient,
      roll,
      ...(members && { isChosen: true as const }),
    }))
    const title = command.title.replaceAll(/\s+/g, ' ').trim()
    draftNotice(turn, {
      rule: 'HALT-8',
      market: market ?? state.instruments.values().next().value?.rules.market ?? 'RPM',
      subject: { thing: 'announcement', id: String(state.records.notices.count + 1) },
      facts: { kind: 'announcement', market, title, text: tidied(command.text), isPublic },
      recipients: [...toMembers, ...toAudiences(isPublic ? ['public'] : [])],
    })
  },

  /** COR-1 */
  'announcement.withdraw'(turn, command) {
    const notice = knownRecord(turn.state.records.notices, 'thing.notice', command.notice)
    if (notice.facts.kind !== 'announcement') refuse('not-an-announcement', { notice: notice.number })
    if (notice.voided) refuse('done-already', { when: { dateTime: notice.voided.at } })
    turn.emit({ type: 'announcement.voided', at: turn.now, notice: notice.number, stamp: turn.reasoned(command) })
    retractNotices(turn, noticesAbout(turn.state, notice.subject, notice.date), 'COR-1', command.reason)
  },

  'log.write'(turn, command) {
    const { state } = turn
    const entry = {
      number: state.records.log.count + 1,
      date: state.today,
      kind: command.kind,
      text: tidied(command.text),
      member: command.member === undefined ? null : knownMember(state, command.member).details.id,
      happenedAt: command.happenedAt === undefined ? turn.now : turn.pastInstant(command.happenedAt),
      written: turn.stamp(command),
      voided: null,
    }
    turn.emit({ type: 'log.written', at: turn.now, entry })
  },

  /** COR-1 */
  'log.void'(turn, command) {
    const { number, voided } = knownRecord(turn.state.records.log, 'thing.log-entry', command.entry)
    if (voided) refuse('done-already', { when: { dateTime: voided.at } })
    turn.emit({ type: 'log.voided', at: turn.now, number, stamp: turn.reasoned(command) })
  },
}
