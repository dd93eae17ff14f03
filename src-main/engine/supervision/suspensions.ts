import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Envelope } from '#shared/commands/fields.ts'
import type { CommandOf } from '#shared/commands/index.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { haltRulebook, MARKET_RULES } from '#shared/rulebooks/index.ts'
import { basisOf } from '#shared/rules/bases.ts'
import { m } from '#shared/text/message.ts'
import { addDays, type Instant } from '#shared/time.ts'
import type { Audience, Authority, Ground } from '#shared/vocabulary.ts'
import { rulesOf, suspensionCap } from '../amendments/terms.ts'
import { announceSuspensionEnd } from '../notices/ends.ts'
import { anyAuthority, refuse, requireAuthority } from '../refuse.ts'
import { isListedOn, knownRecord, requireNewRecord } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { requireNotBefore } from '../step-order.ts'
import { watchSuspension } from '../surveillance/alerts.ts'
import type { Handlers, Turn } from '../turn.ts'
import { plannedHours, sessionStands } from '../venue/calendar.ts'
import { draftNotice, EVERYBODY, ifTakenEarlier, noticesAbout, retractNotices, toAudiences, toldBy } from './notices.ts'
import { scopeOf, type Scope } from './scope.ts'

const STEPS = {
  imposed: m('the suspension', 'zawieszenie obrotu'),
  extended: m('its extension', 'przedłużenie zawieszenia'),
  released: m('the clearing house’s release', 'informacja Izby o ustaniu przyczyn'),
}

/** HALT-4; one that was extended is the Board's (HALT-3). */
export const whoMayLift = ({ imposed, extended }: Suspension): Authority[] =>
  extended ? ['board'] : [...new Set([imposed.by, 'board' as const])]

const whomToNotify = (ground: Ground, by: Authority): Audience[] =>
  ground === 'technical' && by === 'chair' ? ['members', 'knf'] : EVERYBODY

export const activeSuspensions = (state: State): Suspension[] =>
  [...state.records.suspensions.live.values()].filter(({ status }) => status === 'active')

/** In force now, or at some time today. */
export function suspensionsOf(state: State, { code }: Instrument): Suspension[] {
  return [...state.records.suspensions.live.values()].filter(({ instruments }) => instruments.includes(code))
}

/** When it ended, or will by itself; Infinity if it waits to be lifted. */
export const endOfSuspension = ({ endedAt, lapses, until }: Suspension): Instant =>
  endedAt ?? (lapses ? until : null) ?? Infinity

function nextClose(state: State, instrument: Instrument): Instant {
  for (let date = state.today; isListedOn(instrument, date); date = addDays(date, 1)) {
    const { end } = plannedHours(state, instrument, date)
    if (sessionStands(state, instrument, date) && end > state.now) return end
  }
  return Infinity
}

/** HALT-2; Infinity if the scope has no session left. */
function latestEnd(state: State, { market, instruments }: Scope): Instant {
  const { endsWithSession } = MARKET_RULES[market].suspensions
  return endsWithSession
    ? Math.min(...instruments.map((each) => nextClose(state, each)))
    : suspensionCap(state, state.now)
}

function endAhead(turn: Turn, text: string, rulebook: Scope['rulebook']): Instant {
  const until = turn.instant(text)
  if (until <= turn.now)
    refuse('suspension-end-passed', { until: { dateTime: until }, now: { dateTime: turn.now } }, rulebook)
  return until
}

function endOf(turn: Turn, command: CommandOf<'trading.suspend'>, scope: Scope): Instant {
  const { rulebook, market } = scope
  const until = command.until === undefined ? null : endAhead(turn, command.until, rulebook)
  if (command.extended) {
    requireAuthority(command, ['board'], 'extended-authority', rulebook)
    return until ?? refuse('extended-needs-end', {}, rulebook)
  }
  const latest = latestEnd(turn.state, scope)
  if (latest === Infinity) refuse('suspension-no-session', {}, rulebook)
  if (until === null || until <= latest) return until ?? latest
  const values = { latest: { dateTime: latest }, basis: basisOf(command.ground, command.by ?? 'chair') }
  const hours = rulesOf(turn.state, turn.state.today)[market].suspensionHours
  if (!hours) refuse('suspension-past-close', values, rulebook)
  return refuse('suspension-over-12-hours', { ...values, hours: hours.value, ...resolutionsOf(hours) }, rulebook)
}

type Imposed = Omit<Suspension, 'date' | 'notify' | 'status' | 'released' | 'endedAt' | 'lifted' | 'retractedFor'>

export function impose(turn: Turn, imposed: Imposed): Suspension {
  const notify = whomToNotify(imposed.ground, imposed.imposed.by)
  const suspension: Suspension = {
    ...imposed,
    date: turn.state.today,
    notify,
    status: 'active',
    released: null,
    endedAt: null,
    lifted: null,
    retractedFor: null,
  }
  turn.emit({ type: 'suspension.imposed', at: turn.now, suspension })
  return suspension
}

export function draftSuspensionNotice(
  turn: Turn,
  { id, market, instruments, ground, imposed, since, until, lapses, extended, notify }: Suspension,
): void {
  draftNotice(turn, {
    rule: 'HALT-1',
    market,
    subject: { thing: 'suspension', id },
    facts: {
      kind: 'suspension',
      market,
      instruments,
      ground,
      by: imposed.by,
      reason: imposed.reason,
      since,
      until,
      lapses,
      ...(extended && { extended }),
      ...ifTakenEarlier(imposed),
    },
    recipients: toAudiences(notify),
  })
}

export function lapseSuspensions(turn: Turn): void {
  const due = activeSuspensions(turn.state).filter(({ lapses, until }) => lapses && until !== null && until <= turn.now)
  for (const { id, instruments } of due) turn.emit({ type: 'suspension.lapsed', at: turn.now, id, instruments })
  for (const suspension of due) announceSuspensionEnd(turn, suspension)
}

function activeSuspension(state: State, id: string): Suspension {
  const suspension = knownRecord(state.records.suspensions, 'thing.suspension', id)
  if (suspension.status !== 'active') refuse('suspension-over', { id }, haltRulebook(suspension.market))
  return suspension
}

/** COR-4. Downtime is recorded only once it is over, so its suspension counts from its start. */
function requireAfterImposing(turn: Turn, command: Envelope, { afterDowntime, since, imposed }: Suspension): void {
  requireNotBefore(turn, command, afterDowntime ? since : imposed, STEPS.imposed)
}

export const suspensionHandlers: Handlers<
  'trading.suspend' | 'trading.extend' | 'trading.resume' | 'trading.retract' | 'clearing.release'
> = {
  'trading.suspend'(turn, command) {
    const { id, ground, by = 'chair', extended = false } = command
    const scope = scopeOf(turn.state, command)
    const { market, rulebook } = scope
    const allowed = MARKET_RULES[market].suspensions.powers[ground]
    if (!allowed.includes(by)) {
      refuse(
        allowed.length > 0 ? 'suspend-authority' : 'ground-not-here',
        { market, ground: { term: `ground.${ground}` }, who: anyAuthority(allowed), basis: ground },
        rulebook,
      )
    }
    requireNewRecord(turn.state.records.suspensions, 'thing.suspension', id)
    const until = endOf(turn, command, scope)
    const lapses = !extended && ground !== 'clearing'
    const suspension = impose(turn, {
      id,
      market,
      instruments: scope.codes,
      ground,
      imposed: turn.reasoned(command),
      since: turn.now,
      until,
      lapses,
      extended,
      afterDowntime: false,
    })
    draftSuspensionNotice(turn, suspension)
    watchSuspension(turn, suspension)
  },

  /** HALT-3 */
  'trading.extend'(turn, command) {
    const { state } = turn
    const rulebook = haltRulebook(knownRecord(state.records.suspensions, 'thing.suspension', command.id).market)
    requireAuthority(command, ['board'], 'extend-authority', rulebook)
    const suspension = activeSuspension(state, command.id)
    const { id, market, instruments, ground, since } = suspension
    const until = endAhead(turn, command.until, rulebook)
    requireAfterImposing(turn, command, suspension)
    requireNotBefore(turn, command, suspension.extensions?.at(-1), STEPS.extended)
    const stamp = turn.reasoned(command)
    turn.emit({ type: 'suspension.extended', at: turn.now, id, instruments, until, stamp })
    draftNotice(turn, {
      rule: 'HALT-3',
      market,
      subject: { thing: 'suspension', id },
      facts: {
        kind: 'suspension-extended',
        market,
        instruments,
        ground,
        reason: stamp.reason,
        since,
        until,
        ...ifTakenEarlier(stamp),
      },
      recipients: toAudiences(EVERYBODY),
    })
  },

  /** HALT-4 */
  'trading.resume'(turn, command) {
    const suspension = activeSuspension(turn.state, command.id)
    const { id, instruments, market, ground, released } = suspension
    requireAuthority(command, whoMayLift(suspension), 'resume-authority', haltRulebook(market))
    if (ground === 'clearing' && !released) refuse('no-release', { basis: ground }, haltRulebook(market))
    requireAfterImposing(turn, command, suspension)
    requireNotBefore(turn, command, suspension.extensions?.at(-1), STEPS.extended)
    requireNotBefore(turn, command, released, STEPS.released)
    turn.emit({
      type: 'suspension.lifted',
      at: turn.now,
      id,
      instruments,
      stamp: turn.stamp(command),
      retractedFor: null,
    })
    announceSuspensionEnd(turn, suspension)
  },

  /** COR-2 */
  'trading.retract'(turn, command) {
    requireAuthority(command, ['chair'], 'retract-authority')
    const suspension = knownRecord(turn.state.records.suspensions, 'thing.suspension', command.id)
    const { id, instruments, date, afterDowntime, ground, released, retractedFor } = suspension
    if (afterDowntime) refuse('retract-downtime')
    if (retractedFor !== null)
      refuse('done-already', { when: { dateTime: suspension.voided?.at ?? suspension.endedAt ?? turn.now } })
    const notices = noticesAbout(turn.state, { thing: 'suspension', id }, date)
    if (ground === 'clearing' && !released && notices.some((notice) => toldBy(notice).length > 0))
      refuse('retract-no-release')
    const halted = { at: turn.now, id, instruments }
    turn.emit(
      suspension.status === 'active'
        ? { type: 'suspension.lifted', ...halted, stamp: turn.stamp(command), retractedFor: command.reason }
        : { type: 'suspension.voided', ...halted, stamp: turn.reasoned(command) },
    )
    // The chair's words about an error trade may name its applicant (ERR-4).
    const reason = ground === 'error-trade' ? null : command.reason
    retractNotices(turn, notices, 'COR-2', reason)
  },

  'clearing.release'(turn, command) {
    const suspension = activeSuspension(turn.state, command.id)
    const { id, instruments, market, ground } = suspension
    requireAuthority(command, ['clearing'], 'release-authority', haltRulebook(market))
    if (ground !== 'clearing') refuse('release-not-wanted', { id }, haltRulebook(market))
    requireAfterImposing(turn, command, suspension)
    turn.emit({ type: 'suspension.released', at: turn.now, id, instruments, stamp: turn.stamp(command) })
  },
}
