import { rulesOf } from '#main/engine/amendments/terms.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { dayKind, hasSessionOn, plannedHours, usualDayKind } from '#main/engine/venue/calendar.ts'
import type { BeforeAndAfter, DayHours, Outlook, OutlookDay, OutlookHours } from '#shared/api/rules.ts'
import { addDays, datesBetween, startOfDay, timeOfDayOf, weekdayOf, DAY, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'

const WEEKS_SHOWN = 3
const DAYS_SEARCHED = 60

type States = BeforeAndAfter<State>

export function calendarOutlook({ before, after }: States, market: Market, from: IsoDate): Outlook['calendar'] {
  const dayOf = (date: IsoDate): OutlookDay => ({
    date,
    before: dayKind(before, market, date),
    after: dayKind(after, market, date),
  })
  const unusual = datesBetween(from, addDays(from, 364))
    .filter((date) => usualDayKind(before, market, date) !== usualDayKind(after, market, date))
    .map(dayOf)
  const changed = unusual.flatMap((day) => (day.before === day.after ? [] : day.date))
  const kept = unusual.flatMap(({ date, after: kind }) => (kind === usualDayKind(after, market, date) ? [] : date))
  const [first] = changed
  if (!first) return { weeks: [], changed, kept }
  const monday = addDays(first, 1 - weekdayOf(first))
  const shown = datesBetween(monday, addDays(monday, 7 * WEEKS_SHOWN - 1)).filter((date) => weekdayOf(date) <= 5)
  return { weeks: shown.map(dayOf), changed, kept }
}

const firstDay = (from: IsoDate, fits: (date: IsoDate) => boolean): IsoDate | undefined =>
  datesBetween(from, addDays(from, DAYS_SEARCHED)).find(fits)

function nextSession(state: State, instrument: Instrument, from: IsoDate): DayHours | null {
  const date = firstDay(from, (day) => hasSessionOn(state, instrument, day))
  if (!date) return null
  const hours = plannedHours(state, instrument, date)
  const start = timeOfDayOf(hours.start)
  const end = hours.end < startOfDay(addDays(date, 1)) ? timeOfDayOf(hours.end) : DAY
  const entryFrom = rulesOf(state, date)[instrument.rules.id].entryFrom?.value ?? start
  const stretches: DayHours['stretches'] = [
    { kind: 'pre-auction', from: entryFrom, to: start },
    { kind: 'continuous', from: start, to: end },
  ]
  return {
    date,
    stretches: stretches.filter((stretch) => stretch.from < stretch.to),
    fixing: instrument.rules.session.opensWith === 'fixing' ? start : null,
  }
}

function nextOtcDay(state: State, market: Market, from: IsoDate): DayHours | null {
  const date = firstDay(from, (day) => dayKind(state, market, day) === 'otc')
  if (!date) return null
  const { otcFrom, otcTo } = rulesOf(state, date).RPM
  return { date, stretches: [{ kind: 'otc', from: otcFrom.value, to: otcTo.value }], fixing: null }
}

export function hoursOutlook(
  { before, after }: States,
  market: Market,
  instruments: readonly Instrument[],
  from: IsoDate,
): OutlookHours[] {
  const lanes = new Map<string, OutlookHours>()
  for (const instrument of instruments) {
    const sessions = { before: nextSession(before, instrument, from), after: nextSession(after, instrument, from) }
    const shape = JSON.stringify(sessions)
    lanes.set(shape, { ...sessions, instruments: [...(lanes.get(shape)?.instruments ?? []), instrument.code] })
  }
  const otc = { instruments: [], before: nextOtcDay(before, market, from), after: nextOtcDay(after, market, from) }
  return [...lanes.values(), otc].filter((lane) => JSON.stringify(lane.before) !== JSON.stringify(lane.after))
}
