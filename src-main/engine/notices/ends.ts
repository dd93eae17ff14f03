import type { HaltEnd, Notice, Recipient } from '#shared/records/notices.ts'
import { FIXING_DEFERRAL, type Suspension } from '#shared/records/supervision.ts'
import { addDays, dateOf, type Instant } from '#shared/time.ts'
import { instrumentOf, isListedOn } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { draftNotice, noticesAbout, owedAgain, suspensionNotices } from '../supervision/notices.ts'
import type { Turn } from '../turn.ts'
import { plannedHours, sessionStands } from '../venue/calendar.ts'

/** 7.1, 7.2 and so on; 7.10 is skipped, being the same number as 7.1. */
function numberAfter({ records }: State, { number }: Notice): number {
  for (let part = 1; ; part++) {
    const candidate = Number(`${number}.${part}`)
    if (!records.notices.find(candidate)) return candidate
  }
}

/** Each audience that has had any of these notices, once. Whoever still waits gets the notice reworded instead. */
function toldOf(notices: Notice[]): Recipient[] {
  const reached = notices.flatMap(({ recipients }) => recipients).filter(({ delivery, told }) => delivery ?? told)
  return [...Map.groupBy(reached, ({ to }) => to).values()].flatMap((same) => {
    const roll = [...new Set(same.flatMap(({ told = [] }) => told.flatMap((group) => group.roll)))]
    return same.slice(0, 1).map((one) => owedAgain(one, roll.length > 0 ? roll : undefined))
  })
}

function draftEnd(turn: Turn, notice: Notice, end: HaltEnd, recipients: Recipient[], dueAt: Instant | null): void {
  const { market, subject, facts, draftedAt } = notice
  const told = { instruments: end.instruments, since: 'since' in facts ? facts.since : draftedAt, end }
  draftNotice(turn, {
    number: numberAfter(turn.state, notice),
    rule: 'HALT-8',
    market,
    subject,
    facts: { kind: facts.kind === 'restriction' ? 'restriction-ended' : 'suspension-ended', ...told },
    recipients,
    dueAt,
  })
}

function outdate(turn: Turn, notices: Notice[], end: HaltEnd): void {
  for (const { number } of notices) turn.emit({ type: 'notice.outdated', at: turn.now, notice: number, end })
}

/** HALT-5, asked before the schedule has followed the suspension's end. */
function deferredFixing(state: State, instrument: Instrument): { instrument: string; dueAt: Instant }[] {
  const { code, session, suspensions } = instrument
  if (session?.stage !== 'deferred' || suspensions > 0) return []
  const dueAt = session.fixingDueAt ?? state.now + FIXING_DEFERRAL
  return dueAt < plannedHours(state, instrument, state.today).end ? [{ instrument: code, dueAt }] : []
}

/** The start of the session that is running or comes next; Infinity if there is none. */
function sessionStart(state: State, instrument: Instrument): Instant {
  for (let date = state.today; isListedOn(instrument, date); date = addDays(date, 1)) {
    const { start, end } = plannedHours(state, instrument, date)
    if (sessionStands(state, instrument, date) && end > state.now) return start
  }
  return Infinity
}

/** A suspension that runs out between sessions finds nobody at the desk, so its end is owed by the next one. */
function deadlineAfterLapse(state: State, instruments: Instrument[]): Instant | null {
  const next = Math.min(...instruments.map((instrument) => sessionStart(state, instrument)))
  return next > state.now && next < Infinity ? next : null
}

/** HALT-8, once the suspension has ended. */
export function announceSuspensionEnd(turn: Turn, suspension: Suspension): void {
  const { state } = turn
  const instruments = suspension.instruments.map((code) => instrumentOf(state, code))
  const end: HaltEnd = {
    at: turn.now,
    instruments: suspension.instruments,
    cause: 'over',
    fixings: instruments.flatMap((instrument) => deferredFixing(state, instrument)),
    stillSuspended: instruments.filter(({ suspensions }) => suspensions > 0).map(({ code }) => code),
  }
  const notices = suspensionNotices(state, suspension)
  outdate(turn, notices, end)
  const dueAt = suspension.status === 'lapsed' ? deadlineAfterLapse(state, instruments) : null
  if (notices[0]) draftEnd(turn, notices[0], end, toldOf(notices), dueAt)
}

/** The notices of these instruments' present restrictions, each with the instruments that are its own. */
export function endsOfRestrictions(state: State, instruments: Instrument[]): [Notice, string[]][] {
  const restricted = instruments.filter(({ restriction }) => restriction)
  const codes = new Set(restricted.map(({ code }) => code))
  const dates = new Set(restricted.flatMap(({ restriction }) => (restriction ? dateOf(restriction.imposed.at) : [])))
  return [...dates]
    .flatMap((date) => noticesAbout(state, { thing: 'session', id: date }, date))
    .flatMap((notice): [Notice, string[]][] => {
      const { facts, ends = [], draftedAt } = notice
      if (facts.kind !== 'restriction') return []
      const ending = facts.instruments.filter(
        (code) =>
          codes.has(code) &&
          instrumentOf(state, code).restriction?.imposed.at === draftedAt &&
          !ends.some((end) => end.instruments.includes(code)),
      )
      return ending.length > 0 ? [[notice, ending]] : []
    })
}

/** HALT-8. A replacement has a notice of its own. */
export function announceRestrictionEnds(turn: Turn, ending: [Notice, string[]][], cause: 'over' | 'replaced'): void {
  for (const [notice, instruments] of ending) {
    const end = { at: turn.now, instruments, cause }
    outdate(turn, [notice], end)
    if (cause === 'over') draftEnd(turn, notice, end, toldOf([notice]), null)
  }
}

/** Today's notice of that end. An earlier day's stays as its protocol shows it. */
const noticeOfEnd = (state: State, { subject }: Notice, end: HaltEnd): Notice | undefined =>
  noticesAbout(state, subject, state.today).find(
    ({ facts, recipients }) =>
      (facts.kind === 'suspension-ended' || facts.kind === 'restriction-ended') &&
      facts.end.at === end.at &&
      facts.instruments.join() === end.instruments.join() &&
      recipients.every(({ status }) => status !== 'withdrawn'),
  )

const missingFrom = ({ recipients }: Notice, told: Recipient[]): Recipient[] =>
  told.flatMap((one) => {
    const listed = recipients.find(({ to, member }) => to === one.to && member === one.member)
    if (!listed) return one
    const known = new Set(listed.roll)
    const roll = listed.roll && one.roll?.filter((member) => !known.has(member))
    return roll?.length ? { ...one, roll } : []
  })

/** A delivery that is recorded late may have come before the end, of which those recipients then know nothing. */
export function announceEndsSince(turn: Turn, notice: Notice, deliveredAt: Instant, told: Recipient[]): void {
  for (const end of notice.ends ?? []) {
    if (end.cause !== 'over' || end.at <= deliveredAt) continue
    const drafted = noticeOfEnd(turn.state, notice, end)
    const recipients = drafted ? missingFrom(drafted, told) : told
    if (!drafted) draftEnd(turn, notice, end, recipients, null)
    else if (recipients.length > 0)
      turn.emit({ type: 'notice.widened', at: turn.now, notice: drafted.number, recipients })
  }
}
