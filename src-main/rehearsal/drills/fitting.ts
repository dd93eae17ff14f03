import { rulesOf } from '#main/engine/amendments/terms.ts'
import { dayKind } from '#main/engine/venue/calendar.ts'
import { otcDeadlines, sessionDeadlines } from '#shared/amendments/deadlines.ts'
import type { Figure } from '#shared/amendments/in-force.ts'
import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { addDays, dateOf, daysBetween, HOUR, instantAt, MINUTE, timeOfDayOf, type Instant } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { unlessListed } from '../incidents/fitness.ts'
import { preferring } from '../incidents/instruments.ts'
import { SAMPLE_MODEL, type VenueModel } from '../market/model.ts'
import type { Plan, PlannedIncident } from '../plan.ts'
import { foundedState } from '../simulation.ts'
import { incidentOf } from '../world/world.ts'
import { planOf, type Drill } from './drill.ts'
import { wordingUnder } from './figures.ts'
import { unknownNameIn } from './known-names.ts'
import { reworded } from './rewording.ts'
import { repriced, standIns } from './stand-ins.ts'
import { timeMapping, type VenueDay } from './venue-times.ts'

// A drill is written for the sample venue. Here it is moved to another's days, hours, members and instruments.

const NO_DAY = m(
  '“{drill}” cannot be played on this venue in its next {days} days. {cause}',
  'Ćwiczenia „{drill}” nie da się rozegrać na tej giełdzie w ciągu najbliższych {days} dni. {cause}',
)

const DAYS_SEARCHED = 28
/** Founding a venue takes a moment, and its weeks repeat. */
const DAYS_TRIED = 7
const RIF_INCIDENTS = new Set(['index-missing', 'error-trade', 'balancing', 'abuse'])

/** The first market that a value names, by itself or by one of its instruments. */
function marketNamedIn(value: unknown, sample: VenueDay): Market | undefined {
  if (typeof value === 'string')
    return MARKETS.find((market) => market === value) ?? sample.state.instruments.get(value)?.rules.market
  const parts: unknown[] = Array.isArray(value) || isObject(value) ? Object.values(value) : []
  return parts.map((part) => marketNamedIn(part, sample)).find((market) => market)
}

const marketOf = ({ kind, options }: PlannedIncident, sample: VenueDay): Market =>
  marketNamedIn(options, sample) ?? (RIF_INCIDENTS.has(kind) ? 'RIF' : 'RPM')

/** The venue's next dates, those first that are most like the drill's own in the markets that it is about. */
function likestDates(plan: Plan, days: number, sample: VenueDay, { state, date: first }: VenueDay): string[] {
  const struck = new Set(plan.incidents.map((incident) => marketOf(incident, sample)))
  function likeness(date: string): number {
    let score = 0
    for (const market of MARKETS)
      for (let day = 0; day < days; day++) {
        const kind = dayKind(state, market, addDays(date, day))
        const wanted = dayKind(sample.state, market, addDays(sample.date, day))
        const match = kind === wanted ? 2 : Number(kind !== 'holiday' && wanted !== 'holiday')
        score += match * (struck.has(market) ? 4 : 1) * (day === 0 ? 4 : 1)
      }
    return score
  }
  return Array.from({ length: DAYS_SEARCHED }, (_, day) => addDays(first, day))
    .toSorted((a, b) => likeness(b) - likeness(a))
    .slice(0, DAYS_TRIED)
}

const excess = ({ value, own }: Figure<number>): number => Math.max(0, value - own)

/** How much longer an incident takes under a venue's time limits. */
function extraTime({ kind }: PlannedIncident, { state, date }: VenueDay): number {
  const { RPM, RIF } = rulesOf(state, date)
  if (kind === 'long-fault') return excess(RPM.suspensionHours) * HOUR
  return kind === 'error-trade' ? (excess(RIF.requestMinutes) + excess(RIF.statementMinutes)) * MINUTE : 0
}

/** When the day's last hand-over is due, or could first be made. */
function closedAt({ state, date }: VenueDay): Instant {
  const rules = rulesOf(state, date)
  const books = new Set(state.instruments.values().map(({ rules: { id } }) => id))
  const times = [...books].flatMap((id) => [
    sessionDeadlines(rules, id).handOverBy.value,
    rules[id].sessionEnd.value + rules.RIF.requestMinutes.value * MINUTE,
  ])
  return instantAt(date, 0) + Math.max(otcDeadlines(rules).handOverBy.value, ...times)
}

function moved(plan: Plan, { briefing, wording }: Drill, sample: VenueDay, venue: VenueDay): Plan {
  const days = daysBetween(sample.date, venue.date)
  const names = standIns(sample, venue)
  const opening = instantAt(venue.date, 0)
  const instantOn = (market: Market, at: Instant): Instant =>
    Math.max(
      opening + 2 * MINUTE,
      instantAt(addDays(dateOf(at), days), Math.max(0, timeMapping(sample, venue, market)(timeOfDayOf(at)))),
    )
  const markets = plan.incidents.map((incident) => marketOf(incident, sample))
  const rewording = (market: Market): Parameters<typeof reworded>[1] => ({
    names,
    days,
    time: timeMapping(sample, venue, market),
  })
  const incidents = plan.incidents.map(({ kind, at, options }, index) => {
    const market = markets[index] ?? 'RPM'
    return {
      kind,
      at: instantOn(market, at),
      options: reworded(repriced(options, names, sample, venue), rewording(market)),
    }
  })

  const written = plan.incidents.map(({ at }) => at)
  const [lead, tail] = [Math.min(...written) - briefing.startsAt, briefing.endsAt - Math.max(...written)]
  const first =
    incidents.length > 0 ? Math.min(...incidents.map(({ at }) => at)) - lead : instantOn('RPM', briefing.startsAt)
  const startsAt = Math.max(opening + MINUTE, first)
  const ends = incidents.map((incident) => incident.at + tail + extraTime(incident, venue))
  const afterClosing = briefing.endsAt - closedAt(sample)
  // One that runs to the day's end still does.
  if (afterClosing >= 0 && dateOf(briefing.endsAt) === sample.date) ends.push(closedAt(venue) + afterClosing)
  const endsAt = ends.length > 0 ? Math.max(...ends) : startsAt + briefing.endsAt - briefing.startsAt

  const words = wordingUnder(rulesOf(venue.state, venue.date), reworded(wording, rewording(markets[0] ?? 'RPM')))
  return {
    ...plan,
    weather: { ...plan.weather, from: venue.date },
    startsAt,
    briefing: { ...briefing, ...words, startsAt, endsAt },
    incidents,
  }
}

/** Where a drill lets the seed choose a market, it chooses among those that the venue runs. */
function withinMarkets(drill: Drill, { state, date }: VenueDay): Drill {
  const run = new Set<unknown>(MARKETS.filter((market) => !unlessListed(state, instantAt(date, 0), market)))
  const incidents = drill.incidents.map((incident) => {
    const { market } = incident.options
    const narrowed = market && { market: preferring(market, (choice) => run.has(choice)) }
    return { ...incident, options: { ...incident.options, ...narrowed } }
  })
  return { ...drill, incidents }
}

function fittedPlan(model: VenueModel, drill: Drill, seed: string): Plan {
  const written = { ...planOf(drill, seed), ...model }
  if (!model.founding) return written
  const dayOf = (of: VenueModel, date: string): VenueDay => ({
    state: foundedState({ ...written, ...of }, date),
    cast: of.cast,
    date,
  })
  const { startsAt, endsAt, title } = drill.briefing
  const sample = dayOf(SAMPLE_MODEL, dateOf(startsAt))
  const days = daysBetween(sample.date, dateOf(endsAt)) + 1
  const first = dayOf(model, model.founding.from)
  const plan = { ...planOf(withinMarkets(drill, first), seed), ...model }
  const causes = []
  for (const date of likestDates(plan, days, sample, first)) {
    const venue = dayOf(model, date)
    const fitted = moved(plan, drill, sample, venue)
    const cause = fitted.incidents.map((one) => incidentOf(one).unfit(venue.state, one.at)).find((found) => found)
    if (!cause) return fitted
    causes.push(cause)
  }
  throw new Problem(NO_DAY, { drill: title, days: DAYS_SEARCHED, cause: causes[0] ?? '' })
}

/** A drill's plan on a venue, on the nearest day that fits it. It throws a problem if none does, or a name is unknown there. */
export function planOn(model: VenueModel, drill: Drill, seed: string): Plan {
  const plan = fittedPlan(model, drill, seed)
  const problem = unknownNameIn(drill, plan)
  if (problem) throw problem
  return plan
}
