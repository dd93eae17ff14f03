import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Envelope } from '#shared/commands/fields.ts'
import type { NoticeFacts } from '#shared/records/notices.ts'
import { m } from '#shared/text/message.ts'
import { instantAt, type Instant, type IsoDate } from '#shared/time.ts'
import { rulesOf } from '../amendments/terms.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import type { Instrument, State } from '../state/state.ts'
import { requireNotBefore } from '../step-order.ts'
import { closeSession } from '../trading/sessions.ts'
import type { Handlers, Turn } from '../turn.ts'
import { plannedHours, sessionStands } from '../venue/calendar.ts'
import { draftNotice, EVERYBODY, ifTakenEarlier, toAudiences, withdrawUndelivered } from './notices.ts'
import { scopeOf, type Scope } from './scope.ts'
import { decisionInForce } from './session-day.ts'

const CANCELLED = m('the cancellation', 'odwołanie sesji')

function sessionsOf(state: State, command: Envelope & Parameters<typeof scopeOf>[1], date: IsoDate): Scope {
  const scope = scopeOf(state, command)
  requireAuthority(command, ['board'], 'session-authority', scope.rulebook)
  if (scope.instruments.length === 0)
    refuse('session-absent', { instrument: scope.market, date: { date } }, scope.rulebook)
  for (const instrument of scope.instruments) {
    if (!sessionStands(state, instrument, date))
      refuse('session-absent', { instrument: instrument.code, date: { date } }, scope.rulebook)
  }
  return scope
}

function requireMovable(
  state: State,
  { rulebook }: Scope,
  instrument: Instrument,
  date: IsoDate,
  start: Instant | null,
  end: Instant | null,
): void {
  const old = plannedHours(state, instrument, date)
  for (const moment of [...(start === null ? [] : [old.start, start]), ...(end === null ? [] : [old.end, end])]) {
    if (moment <= state.now)
      refuse('session-moment-passed', { instrument: instrument.code, moment: { time: moment } }, rulebook)
  }
  const moved = { start: start ?? old.start, end: end ?? old.end }
  if (moved.start >= moved.end)
    refuse(
      'session-start-after-end',
      { instrument: instrument.code, start: { time: moved.start }, end: { time: moved.end } },
      rulebook,
    )
  const usual = rulesOf(state, date)[instrument.rules.id].sessionStart
  const earliest = instantAt(date, usual.value)
  if (start !== null && start < earliest && !instrument.rules.session.canStartEarlier)
    refuse('session-start-too-early', { earliest: { time: earliest }, ...resolutionsOf(usual) }, rulebook)
}

export const replacesHours = (later: NoticeFacts, earlier: NoticeFacts): boolean =>
  later.kind === 'session-moved' &&
  earlier.kind === 'session-moved' &&
  later.date === earlier.date &&
  earlier.instruments.every((code) => later.instruments.includes(code)) &&
  (earlier.start === null || later.start !== null) &&
  (earlier.end === null || later.end !== null)

function announce(turn: Turn, command: Envelope, { market }: Scope, date: IsoDate, facts: NoticeFacts): void {
  draftNotice(turn, {
    rule: 'HALT-6',
    market,
    subject: { thing: 'session', id: date },
    facts: { ...facts, ...ifTakenEarlier(turn.stamp(command)) },
    recipients: toAudiences(EVERYBODY),
  })
}

/** HALT-6 */
export const sessionChangeHandlers: Handlers<
  'session.reschedule' | 'session.end' | 'session.cancel' | 'session.restore'
> = {
  'session.reschedule'(turn, command) {
    const { date, reason } = command
    if (command.start === undefined && command.end === undefined)
      refuse('field-either', { first: 'start', second: 'end' })
    const scope = sessionsOf(turn.state, command, date)
    const start = command.start === undefined ? null : instantAt(date, command.start)
    const end = command.end === undefined ? null : instantAt(date, command.end)
    for (const instrument of scope.instruments) requireMovable(turn.state, scope, instrument, date, start, end)
    const instruments = scope.codes
    turn.emit({ type: 'session.moved', at: turn.now, instruments, date, start, end, stamp: turn.reasoned(command) })
    const facts = {
      kind: 'session-moved',
      market: scope.market,
      instruments,
      reason,
      date,
      start,
      end,
    } as const
    // Hours of which nothing is left must not go out.
    for (const notice of turn.state.records.notices.live.values())
      if (replacesHours(facts, notice.facts)) withdrawUndelivered(turn, notice)
    announce(turn, command, scope, date, facts)
  },

  'session.end'(turn, command) {
    const { today } = turn.state
    const scope = sessionsOf(turn.state, command, today)
    const instruments = scope.codes
    turn.emit({ type: 'session.ended-early', at: turn.now, instruments, stamp: turn.reasoned(command) })
    for (const instrument of scope.instruments) closeSession(turn, instrument)
    announce(turn, command, scope, today, {
      kind: 'session-ended',
      market: scope.market,
      instruments,
      reason: command.reason,
      endedAt: turn.now,
    })
  },

  'session.cancel'(turn, command) {
    const { date, reason } = command
    const scope = sessionsOf(turn.state, command, date)
    for (const instrument of scope.instruments) {
      const { start } = plannedHours(turn.state, instrument, date)
      if (start <= turn.now)
        refuse('session-started', { instrument: instrument.code, start: { time: start } }, scope.rulebook)
    }
    const instruments = scope.codes
    turn.emit({ type: 'session.cancelled', at: turn.now, instruments, date, stamp: turn.reasoned(command) })
    if (date === turn.state.today) for (const instrument of scope.instruments) closeSession(turn, instrument)
    announce(turn, command, scope, date, { kind: 'session-cancelled', market: scope.market, instruments, reason, date })
  },

  /** COR-3 */
  'session.restore'(turn, command) {
    const { state } = turn
    const { date, reason } = command
    const scope = scopeOf(state, command)
    const { market, codes: instruments, rulebook } = scope
    requireAuthority(command, ['board'], 'session-authority', rulebook)
    const uncancelled =
      instruments.length === 0 ? market : scope.instruments.find(({ plans }) => !plans.get(date)?.cancelled)?.code
    if (uncancelled !== undefined) refuse('session-not-cancelled', { instrument: uncancelled, date: { date } })
    if (date <= state.today) refuse('session-restore-late', { date: { date } })
    const decisions = state.records.dayDecisions.onDates(date)
    for (const code of instruments)
      requireNotBefore(turn, command, decisionInForce(decisions, code, 'cancelled')?.stamp, CANCELLED)
    turn.emit({ type: 'session.restored', at: turn.now, instruments, date, stamp: turn.reasoned(command) })
    // A notice of a cancellation of which nothing is left must not go out.
    const isCancelled = (code: string): boolean => state.instruments.get(code)?.plans.get(date)?.cancelled === true
    for (const notice of state.records.notices.live.values()) {
      const { facts } = notice
      if (facts.kind === 'session-cancelled' && facts.date === date && !facts.instruments.some(isCancelled))
        withdrawUndelivered(turn, notice)
    }
    announce(turn, command, scope, date, { kind: 'session-restored', market, instruments, reason, date })
  },
}
