import { isOpenCase, type CancellationCase } from '#shared/records/error-trades.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { instrumentOf } from '../state/lookup.ts'
import { requireNotBefore, requireNotBeforePaper } from '../step-order.ts'
import type { Handlers, Turn } from '../turn.ts'
import { plannedHours } from '../venue/calendar.ts'
import { tellParties, withdrawExtensionNotices } from './case-notices.ts'
import { caseIn, consentOf, consentReachedAt, OPEN_STATUSES, otherPartiesOf, STEP_NAMES, toldTimeOf } from './case.ts'

interface Verdict {
  cancel: boolean
  reason: string | null
  atDayEnd: boolean
  stamp: Stamp
}

/** ERR-7, ERR-8 */
function decide(turn: Turn, found: CancellationCase, verdict: Verdict): void {
  const { id, instrument, applicant, notified } = found
  turn.emit({ type: 'case.decided', at: turn.now, id, ...verdict })
  if (verdict.cancel)
    for (const { number } of found.trades)
      turn.emit({ type: 'trade.cancelled', at: turn.now, number, instrument, case: id })

  withdrawExtensionNotices(turn, found)

  const decidedAt = toldTimeOf(verdict.cancel, verdict.stamp)
  const facts = { kind: 'case-decision' as const, instrument, cancelled: verdict.cancel, decidedAt }
  const parties = [applicant, ...(notified ? otherPartiesOf(found) : [])]
  const close = plannedHours(turn.state, instrumentOf(turn.state, instrument), found.date).end
  tellParties(turn, found, 'ERR-7', facts, { parties, channel: 'telephone' })
  tellParties(turn, found, 'ERR-7', facts, {
    parties,
    channel: 'fax',
    dueAt: Math.max(close, turn.now) + MARKET_RULES.RIF.decisionFaxWithin,
  })
}

/** TIM-8 */
export function refuseOpenCases(turn: Turn): void {
  for (const found of turn.state.records.cases.live.values()) {
    if (isOpenCase(found)) decide(turn, found, { cancel: false, reason: null, atDayEnd: true, stamp: turn.stamp() })
  }
}

export const decisionHandlers: Handlers<'cancellation.decide'> = {
  'cancellation.decide'(turn, command) {
    const { cancel, reason = null } = command
    requireAuthority(command, ['board'], 'case-authority')
    const found = caseIn(turn.state, command.id, cancel ? ['notified'] : OPEN_STATUSES)
    if (cancel) {
      const { reached, silent, ...tally } = consentOf(found)
      if (silent.length > 0 && found.deadline !== null && turn.now > found.deadline)
        refuse('statement-missing-at-deadline', { deadline: { time: found.deadline } })
      if (!reached) refuse('no-consent', tally)
      requireNotBefore(turn, command, consentReachedAt(found), STEP_NAMES.consent)
      requireNotBefore(turn, command, found.notified?.sentAt, STEP_NAMES.notification)
    }
    requireNotBeforePaper(turn, command, found.receivedAt, STEP_NAMES.request)
    decide(turn, found, { cancel, reason, atDayEnd: false, stamp: turn.stamp(command) })
  },
}
