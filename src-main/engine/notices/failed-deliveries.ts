import { revocableOf } from '#shared/records/deliveries.ts'
import type { Notice, NoticeFacts } from '#shared/records/notices.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { replacesHours } from '../supervision/session-changes.ts'
import type { Handlers } from '../turn.ts'

const TAKEN_BACK_BY: Partial<Record<NoticeFacts['kind'], NoticeFacts['kind']>> = {
  'session-cancelled': 'session-restored',
  amendment: 'amendment-withdrawn',
}

/** What the exchange has taken back must not be owed to anybody again. */
const isTakenBack = ({ records, today }: State, { number, date, market, facts }: Notice): boolean =>
  records.notices
    .onDates(date, today)
    .some((later) =>
      later.facts.kind === 'correction'
        ? later.facts.corrects === Math.trunc(number)
        : later.number > number &&
          later.market === market &&
          (later.facts.kind === TAKEN_BACK_BY[facts.kind] || replacesHours(later.facts, facts)),
    )

/** HALT-8: a message bounced, or the wrong line was ticked. */
export const failedDeliveryHandlers: Handlers<'notice.undeliver'> = {
  'notice.undeliver'(turn, command) {
    const { state } = turn
    const notice = knownRecord(state.records.notices, 'thing.notice', command.notice)
    const found = revocableOf(notice, state.today).find(({ to, member }) =>
      command.member === undefined ? to === command.to && member === null : member === command.member,
    )
    if (!found) refuse('delivery-stands', { notice: notice.number })
    if (isTakenBack(state, notice)) refuse('notice-taken-back', { notice: notice.number })
    const { to, member } = found
    turn.emit({
      type: 'notice.undelivered',
      at: turn.now,
      notice: notice.number,
      to,
      member,
      stamp: turn.reasoned(command),
    })
  },
}
