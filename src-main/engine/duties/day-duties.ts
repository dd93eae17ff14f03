import { CLEARING_FIGURES, type Owed } from '#shared/records/duties.ts'
import { awaitsAcceptance, type Day } from '#shared/records/venue.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { addDays, instantAt, startOfDay, yearOf, type IsoDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { acceptanceDeadline, handOverDeadline } from '../clearing/deadlines.ts'
import { owesHandOver, stillInSession } from '../clearing/hand-over.ts'
import { CATCHING_UP } from '../clearing/publications.ts'
import { currentDay, listedIn } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { dayKind, isBusiness, isTrading, nearestDay, otcWindowOn, rpmStopsAt } from '../venue/calendar.ts'
import { by, owed } from './owed.ts'
import { publicationsOf } from './publication-duties.ts'

/** COV-5. Limits and holdings each count if they came after the RPM last stopped trading. */
function* figures(state: State): Generator<Owed> {
  const { today, now, figuresAt } = state
  const kind = currentDay(state).kinds.RPM
  if (!isBusiness(kind)) return
  const next = nearestDay(state, 'RPM', today, isBusiness)
  const nextKind = dayKind(state, 'RPM', next)
  const lastTradingDay = nearestDay(state, 'RPM', today, isTrading, -1)
  const instruments = listedIn(state, 'RPM')

  function* ask(when: 'morning' | 'evening', forDate: IsoDate, after: IsoDate): Generator<Owed> {
    const asking = instruments.find(({ rules }) => rules.figuresDue?.when === when)?.rules
    const [missing, both] = CLEARING_FIGURES.filter((each) => (figuresAt[each] ?? -Infinity) < rpmStopsAt(state, after))
    if (!asking?.figuresDue || !missing) return
    // The Board may have trading go on past the hour at which they are due.
    const dueAt = Math.max(instantAt(today, asking.figuresDue.by), rpmStopsAt(state, after) + CATCHING_UP)
    yield owed(
      'get-figures',
      `${when} ${today}`,
      'COV-5',
      by(dueAt),
      { date: { date: forDate }, ...(!both && { missing }) },
      asking.id,
    )
  }

  if (isTrading(kind) || nextKind === 'session') yield* ask('morning', isTrading(kind) ? today : next, lastTradingDay)
  if (isTrading(nextKind) && now >= rpmStopsAt(state, today))
    yield* ask('evening', next, isTrading(kind) ? today : lastTradingDay)
}

/** OTC-5, CLR-1, PUB-2 */
function* closingOf(state: State, day: Day): Generator<Owed> {
  const { date } = day
  const values = { date: { date } }
  if (day.hasOtcResults && awaitsAcceptance(day) && state.now >= otcWindowOn(state, date).to) {
    const { dueAt, ...amended } = acceptanceDeadline(state, day)
    yield owed('accept-deals', date, 'OTC-5', by(dueAt), { ...values, ...amended })
  }
  for (const market of MARKETS) {
    if (
      !owesHandOver(state, market, day) ||
      stillInSession(state, market, day) ||
      (market === 'RPM' && awaitsAcceptance(day))
    )
      continue
    const { dueAt, ...amended } = handOverDeadline(state, day, market)
    yield owed('hand-over', `${market} ${date}`, 'CLR-1', by(dueAt), { market, ...values, ...amended })
  }
  yield* publicationsOf(state, day)
}

/** TIM-3: next year's is asked for from the first of December, and any again once an amendment has changed it. */
function* calendar({ today, publishedCalendars, outdatedCalendars }: State): Generator<Owed> {
  for (const { year, from } of outdatedCalendars) {
    if (year >= yearOf(today))
      yield owed('publish-calendar', year, 'TIM-3', by(startOfDay(from)), { year: String(year), from: { date: from } })
  }
  const year = yearOf(today) + 1
  if (today.slice(5, 7) !== '12' || publishedCalendars.has(year)) return
  const dueAt = startOfDay(addDays(`${year}-01-01`, -MARKET_RULES.RPM.calendarNoticeDays))
  yield owed('publish-calendar', year, 'TIM-3', by(dueAt), { year: String(year) })
}

export function* dayDuties(state: State): Generator<Owed> {
  yield* figures(state)
  for (const day of state.records.days.live.values()) yield* closingOf(state, day)
  yield* calendar(state)
}
