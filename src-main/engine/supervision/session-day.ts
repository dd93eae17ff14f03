import type {
  DayDecision,
  DayRestriction,
  RestrictionPeriod,
  SessionChange,
  SessionDay,
} from '#shared/records/supervision.ts'
import { endOfDay, startOfDay, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { resultsKey } from '../state/record-kinds.ts'
import type { Instrument, State } from '../state/state.ts'
import { dayKind, hasSessionOn, plannedHours } from '../venue/calendar.ts'

type SessionDecision = Exclude<DayDecision, { kind: 'calendar' }>

/** Of one date's decisions, the last of a kind that holds for an instrument. */
export function decisionInForce(
  decisions: readonly DayDecision[],
  code: string,
  kind: SessionChange['kind'],
): SessionDecision | undefined {
  const last = decisions.findLast(
    (decision): decision is SessionDecision =>
      (decision.kind === kind || (kind === 'cancelled' && decision.kind === 'restored')) &&
      decision.instruments.includes(code),
  )
  return last?.kind === kind ? last : undefined
}

/** A past date goes by its own records, so that an instrument listed since does not change how it reads. */
const hadSession = (state: State, instrument: Instrument, date: IsoDate): boolean =>
  date > state.today
    ? hasSessionOn(state, instrument, date)
    : state.records.results.find(resultsKey(instrument.code, date))?.hasSession === true

/** What the Board did to one market's session of a date; instruments that fared alike stand together. */
function changesOf(state: State, market: Market, date: IsoDate, decisions: DayDecision[]): SessionChange[] {
  if (decisions.length === 0) return []
  const changes = new Map<string, SessionChange>()
  let affectable = 0
  for (const instrument of state.instruments.values()) {
    if (instrument.rules.market !== market) continue
    const cancelled = decisionInForce(decisions, instrument.code, 'cancelled')
    if (!cancelled && !hadSession(state, instrument, date)) continue
    affectable += 1
    for (const kind of cancelled ? (['cancelled'] as const) : (['moved', 'ended'] as const)) {
      const decision = decisionInForce(decisions, instrument.code, kind)
      if (!decision) continue
      const fate = kind === 'moved' ? { kind, hours: plannedHours(state, instrument, date) } : { kind }
      const key = JSON.stringify([decision.number, fate])
      const instruments = [...(changes.get(key)?.instruments ?? []), instrument.code]
      changes.set(key, { ...fate, instruments, isWholeMarket: false, leavesNone: false, stamp: decision.stamp })
    }
  }
  const all = [...changes.values()]
  const sharing = ({ kind }: SessionChange): number =>
    all.reduce((sum, other) => sum + (other.kind === kind ? other.instruments.length : 0), 0)
  return all
    .map((change) => ({
      ...change,
      isWholeMarket: change.instruments.length === affectable,
      leavesNone: sharing(change) === affectable,
    }))
    .toSorted((a, b) => a.stamp.at - b.stamp.at)
}

/** Those in force at some time of a date, without what happened to them after it. */
function restrictionsOf(state: State, date: IsoDate, periods: RestrictionPeriod[]): DayRestriction[] {
  const alike = new Map<string, DayRestriction>()
  for (const { number: _, instrument, ...period } of periods) {
    const { endedAt } = period
    const lastDay = state.instruments.get(instrument)?.listing.lastDay ?? date
    if (period.date > date || lastDay < date || (endedAt !== null && endedAt < startOfDay(date))) continue
    const thatDay = endedAt !== null && endedAt < endOfDay(date) ? period : { ...period, endedAt: null, lifted: null }
    const key = JSON.stringify(thatDay)
    alike.set(key, { ...thatDay, instruments: [...(alike.get(key)?.instruments ?? []), instrument] })
  }
  return [...alike.values()]
}

/** Reads the records once for a range of dates, and then says what became of any market's date in it. */
export function sessionDays(state: State, from: IsoDate, to: IsoDate): (market: Market, date: IsoDate) => SessionDay {
  const { dayDecisions, restrictions } = state.records
  // All that bears on today or a later date is still in memory.
  const isPast = from < state.today
  const decisions = isPast ? dayDecisions.onDates(from, to) : [...dayDecisions.live.values()]
  const periods = isPast ? restrictions.onDates('1970-01-01', to) : [...restrictions.live.values()]
  return (market, date) => {
    const own = decisions.filter((decision) => decision.date === date && decision.market === market)
    return {
      market,
      date,
      kind: dayKind(state, market, date),
      kindDecided: own.findLast(({ kind }) => kind === 'calendar')?.stamp ?? null,
      changes: changesOf(state, market, date, own),
      restrictions: restrictionsOf(
        state,
        date,
        periods.filter((period) => period.market === market),
      ),
    }
  }
}

/** What became of a market's date, for every screen and paper that names its kind. */
export const sessionDayOf = (state: State, market: Market, date: IsoDate): SessionDay =>
  sessionDays(state, date, date)(market, date)
