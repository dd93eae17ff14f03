import type { CancellationCase, Statement, StatementFields } from '#shared/records/error-trades.ts'
import { dateOf, isInEarlierMinute, MINUTE } from '#shared/time.ts'
import { rulesOf } from '../amendments/terms.ts'
import { present } from '../invariant.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { knownMember } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { requireNotBefore } from '../step-order.ts'
import type { Handlers } from '../turn.ts'
import { recordSent, tellAllMembers, tellParties, withdrawExtensionNotices } from './case-notices.ts'
import { callsOwed, caseIn, knownCase, otherPartiesOf, statementOf, STEP_NAMES } from './case.ts'

/** ERR-5 */
function requireValidStatement(
  { notified, deadline }: CancellationCase,
  { consent, refusalReason, receivedAt }: StatementFields,
): void {
  const { sentAt } = present(notified, 'a notification')
  if (!consent && refusalReason === null) refuse('refusal-needs-reason')
  if (receivedAt < sentAt) refuse('statement-before-notice', { sentAt: { time: sentAt } })
  if (deadline !== null && receivedAt > deadline)
    refuse('statement-late', { receivedAt: { time: receivedAt }, deadline: { time: deadline } })
}

function correctableStatement(
  state: State,
  { id, member }: { id: string; member: string },
): { found: CancellationCase; slip: Statement } {
  knownMember(state, member)
  const found = caseIn(state, id, ['notified'])
  return { found, slip: statementOf(found, member) ?? refuse('statement-absent', { member }) }
}

export const statementHandlers: Handlers<
  | 'cancellation.notify'
  | 'cancellation.statement'
  | 'statement.correct'
  | 'statement.void'
  | 'cancellation.call'
  | 'cancellation.extend'
> = {
  /** ERR-4 */
  'cancellation.notify'(turn, command) {
    const found = caseIn(turn.state, command.id, ['requested'])
    const { id, instrument, receivedAt } = found
    const typed = turn.paperTime(command.sentAt, 'sentAt')
    if (isInEarlierMinute(typed, receivedAt)) refuse('notified-before-request', { receivedAt: { time: receivedAt } })
    const sentAt = Math.max(typed, receivedAt)
    const stamp = turn.stamp(command)
    const deadline = sentAt + rulesOf(turn.state, dateOf(sentAt)).RIF.statementMinutes.value * MINUTE
    turn.emit({ type: 'case.notified', at: turn.now, id, sentAt, deadline, stamp })
    tellParties(turn, found, 'ERR-4', { kind: 'case-notification', instrument, deadline })
    tellAllMembers(turn, found)
    if (command.via)
      recordSent(turn, found, { via: command.via, deliveredAt: sentAt, stamp }, command.partiesOnly === true)
  },

  'cancellation.statement'(turn, command) {
    const { id, member, consent, signedBy, reason: refusalReason = null } = command
    knownMember(turn.state, member)
    const fields = { consent, refusalReason, signedBy, receivedAt: turn.paperTime(command.receivedAt, 'receivedAt') }
    const found = caseIn(turn.state, id, ['notified'])
    if (!otherPartiesOf(found).includes(member)) refuse('not-a-party', { member })
    if (statementOf(found, member)) refuse('statement-twice', { member })
    requireValidStatement(found, fields)
    turn.emit({ type: 'statement.recorded', at: turn.now, id, member, fields, stamp: turn.stamp(command) })
  },

  /** COR-1 */
  'statement.correct'(turn, command) {
    const { found, slip } = correctableStatement(turn.state, command)
    const { id, member, consent = slip.consent, signedBy = slip.signedBy } = command
    const fields = {
      consent,
      signedBy,
      refusalReason: consent ? null : (command.refusalReason ?? slip.refusalReason),
      receivedAt: command.receivedAt === undefined ? slip.receivedAt : turn.pastInstant(command.receivedAt),
    }
    requireValidStatement(found, fields)
    turn.emit({ type: 'statement.corrected', at: turn.now, id, member, fields, stamp: turn.reasoned(command) })
  },

  'statement.void'(turn, command) {
    correctableStatement(turn.state, command)
    turn.emit({
      type: 'statement.voided',
      at: turn.now,
      id: command.id,
      member: command.member,
      stamp: turn.reasoned(command),
    })
  },

  /** ERR-3 */
  'cancellation.call'(turn, command) {
    const found = knownCase(turn.state, command.id)
    const { id, about, member = found.applicant, spokeTo = null } = command
    knownMember(turn.state, member)
    if (!callsOwed(found).some((call) => call.about === about && call.member === member))
      refuse('call-not-owed', { member })
    turn.emit({ type: 'case.called', at: turn.now, id, call: { ...turn.stamp(command), about, member, spokeTo } })
  },

  'cancellation.extend'(turn, command) {
    requireAuthority(command, ['board'], 'case-authority')
    const found = caseIn(turn.state, command.id, ['notified'])
    const deadline = present(found.deadline, 'a deadline')
    const until = turn.instant(command.until)
    if (turn.now > deadline) refuse('deadline-passed', { deadline: { time: deadline } })
    if (until <= deadline) refuse('deadline-not-later', { deadline: { time: deadline } })
    requireNotBefore(turn, command, found.notified?.sentAt, STEP_NAMES.notification)
    turn.emit({
      type: 'case.extended',
      at: turn.now,
      id: found.id,
      until,
      reason: command.reason ?? null,
      stamp: turn.stamp(command),
    })
    withdrawExtensionNotices(turn, found)
    tellParties(turn, found, 'ERR-5', { kind: 'case-extension', instrument: found.instrument, deadline: until })
  },
}
