import type { Outage, OutageTimes } from '#shared/records/otc.ts'
import {
  addDays,
  dateOf,
  endOfDay,
  MINUTE,
  startOfDay,
  startOfMinute,
  type Instant,
  type IsoDate,
} from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { knownDay, knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { requireBeforeAcceptance, requireChange } from './corrections.ts'

/** How far back the history is searched for one that ran over several days. */
const LONGEST_OUTAGE_DAYS = 31

const validOutages = (state: State): Outage[] =>
  [...state.records.outages.live.values()].filter(({ voided }) => !voided)

const covers = ({ since, until }: OutageTimes, instant: Instant): boolean =>
  since <= instant && instant < (until ?? Infinity)

/** A fax machine stamps whole minutes, so a form of 10:20 may have come in an outage that began at 10:20:35. */
const coversForm = (times: OutageTimes, receivedAt: Instant): boolean =>
  covers(receivedAt % MINUTE === 0 ? { ...times, since: startOfMinute(times.since) } : times, receivedAt)

const GIVES_SECONDS = /(?:^|[T ])\d\d:\d\d:\d\d/

/** FAX-2. `typed` is the time of receipt as it was given: one with its seconds is exact. */
export function cameInOutage(state: State, receivedAt: Instant, typed = ''): boolean {
  return validOutages(state).some((outage) => (GIVES_SECONDS.test(typed) ? covers : coversForm)(outage, receivedAt))
}

export const runningOutage = (state: State): Outage | undefined =>
  validOutages(state).find(({ until }) => until === null)

export const isInOutage = (state: State, instant: Instant): boolean =>
  validOutages(state).some((outage) => covers(outage, instant))

const touches = ({ since, until }: OutageTimes, date: IsoDate): boolean =>
  since < endOfDay(date) && (until ?? Infinity) > startOfDay(date)

/** Those that cover some part of this date. */
export const outagesOn = (state: State, date: IsoDate): Outage[] =>
  validOutages(state).filter((outage) => touches(outage, date))

/** Likewise for the record: old and voided ones too. */
export function outagesTouching(state: State, date: IsoDate): Outage[] {
  const { outages } = state.records
  const from = addDays(date, -LONGEST_OUTAGE_DAYS)
  const older = outages.live.values().filter((outage) => outage.date < from)
  return [...older, ...outages.onDates(from, date)].filter((outage) =>
    outage.voided ? outage.date === date : touches(outage, date),
  )
}

function requireInOrder({ since, until }: OutageTimes): void {
  if (until !== null && until <= since) refuse('outage-ends-first', { since: { dateTime: since } })
}

/** COR-1: until the acceptance, and never so that a recorded form is left outside every outage. */
function correctableOutage(state: State, number: number): Outage {
  const outage = knownRecord(state.records.outages, 'thing.outage', number)
  if (outage.voided) refuse('voided-already')
  requireBeforeAcceptance(knownDay(state, dateOf(outage.until ?? state.now)))
  return outage
}

/** An outage that runs over midnight keeps its start once the day on which it began is accepted. */
function requireStartCorrectable(state: State, { date }: Outage): void {
  const firstDay = state.records.days.find(date)
  if (firstDay) requireBeforeAcceptance(firstDay)
}

function requireFormsCovered(state: State, outage: Outage, times: OutageTimes | null): void {
  const remaining = [...validOutages(state).filter(({ number }) => number !== outage.number), ...(times ? [times] : [])]
  for (const { id, forms } of state.records.deals.onDates(dateOf(outage.since), state.today)) {
    for (const { receivedAt, voided } of forms) {
      const stranded =
        !voided && coversForm(outage, receivedAt) && !remaining.some((other) => coversForm(other, receivedAt))
      if (stranded) refuse('outage-has-forms', { id, receivedAt: { time: receivedAt } })
    }
  }
}

/** FAX-2 */
export const outageHandlers: Handlers<'outage.start' | 'outage.end' | 'outage.correct' | 'outage.void'> = {
  'outage.start'(turn, command) {
    const { state } = turn
    const since = command.since === undefined ? turn.now : turn.pastInstant(command.since)
    const until = command.until === undefined ? null : turn.pastInstant(command.until)
    // A live venue may come back from downtime only on a later day (LIVE-3).
    if (dateOf(since) !== state.today && state.profile.mode !== 'live')
      refuse('outage-another-day', { date: { date: state.today } })
    requireInOrder({ since, until })
    const running = runningOutage(state)
    if (running && until === null) refuse('outage-declared', { since: { dateTime: running.since } })
    const number = state.records.outages.count + 1
    turn.emit({
      type: 'outage.declared',
      at: turn.now,
      outage: {
        number,
        date: dateOf(since),
        since,
        until,
        declared: turn.reasoned(command),
        corrections: [],
        voided: null,
      },
    })
  },

  'outage.end'(turn, command) {
    const outage = runningOutage(turn.state) ?? refuse('outage-none')
    const ended = { type: 'outage.ended' as const, at: turn.now, number: outage.number }
    if (command.until === undefined) return turn.emit(ended)
    const times = { since: outage.since, until: turn.pastInstant(command.until) }
    requireInOrder(times)
    requireFormsCovered(turn.state, outage, times)
    turn.emit({ ...ended, until: times.until })
  },

  'outage.correct'(turn, command) {
    if (command.since === undefined && command.until === undefined)
      refuse('field-either', { first: 'since', second: 'until' })
    const outage = correctableOutage(turn.state, command.outage)
    const times = {
      since: command.since === undefined ? outage.since : turn.pastInstant(command.since),
      until: command.until === undefined ? outage.until : turn.pastInstant(command.until),
    }
    if (dateOf(times.since) !== outage.date) refuse('outage-another-day', { date: { date: outage.date } })
    requireChange({ since: outage.since, until: outage.until }, times)
    if (times.since !== outage.since) requireStartCorrectable(turn.state, outage)
    requireInOrder(times)
    requireFormsCovered(turn.state, outage, times)
    turn.emit({ type: 'outage.corrected', at: turn.now, number: outage.number, times, stamp: turn.reasoned(command) })
  },

  'outage.void'(turn, command) {
    const outage = correctableOutage(turn.state, command.outage)
    requireStartCorrectable(turn.state, outage)
    requireFormsCovered(turn.state, outage, null)
    turn.emit({ type: 'outage.voided', at: turn.now, number: outage.number, stamp: turn.reasoned(command) })
  },
}
