import type { Outage, OutageTimes } from '#shared/records/otc.ts'
import { dateOf, endOfDay, startOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { knownDay, knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'

const standingOutages = (state: State): Outage[] =>
  [...state.records.outages.live.values()].filter(({ voided }) => !voided)

const covers = ({ since, until }: OutageTimes, instant: Instant): boolean =>
  since <= instant && instant < (until ?? Infinity)

export const runningOutage = (state: State): Outage | undefined =>
  standingOutages(state).find(({ until }) => until === null)

export const isInOutage = (state: State, instant: Instant): boolean =>
  standingOutages(state).some((outage) => covers(outage, instant))

/** Those that cover some part of this date. */
export function outagesOn(state: State, date: IsoDate): Outage[] {
  return standingOutages(state).filter(
    ({ since, until }) => since < endOfDay(date) && (until ?? Infinity) > startOfDay(date),
  )
}

function requireInOrder({ since, until }: OutageTimes): void {
  if (until !== null && until <= since) refuse('outage-ends-first', { since: { dateTime: since } })
}

/** COR-1: until the acceptance, and never so that a recorded form is left outside every outage. */
function correctableOutage(state: State, number: number): Outage {
  const outage = knownRecord(state.records.outages, 'thing.outage', number)
  if (outage.voided) refuse('voided-already')
  const lastDate = dateOf(outage.until ?? state.now)
  if (knownDay(state, lastDate).accepted) refuse('fax-after-acceptance', { date: { date: lastDate } })
  return outage
}

function requireFormsCovered(state: State, outage: Outage, times: OutageTimes | null): void {
  const remaining = [
    ...standingOutages(state).filter(({ number }) => number !== outage.number),
    ...(times ? [times] : []),
  ]
  for (const { id, forms } of state.records.deals.onDates(dateOf(outage.since), state.today)) {
    for (const { receivedAt, voided } of forms) {
      const stranded = !voided && covers(outage, receivedAt) && !remaining.some((other) => covers(other, receivedAt))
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

  'outage.end'(turn) {
    const { number } = runningOutage(turn.state) ?? refuse('outage-none')
    turn.emit({ type: 'outage.ended', at: turn.now, number })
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
    requireInOrder(times)
    requireFormsCovered(turn.state, outage, times)
    turn.emit({ type: 'outage.corrected', at: turn.now, number: outage.number, times, stamp: turn.reasoned(command) })
  },

  'outage.void'(turn, command) {
    const outage = correctableOutage(turn.state, command.outage)
    requireFormsCovered(turn.state, outage, null)
    turn.emit({ type: 'outage.voided', at: turn.now, number: outage.number, stamp: turn.reasoned(command) })
  },
}
