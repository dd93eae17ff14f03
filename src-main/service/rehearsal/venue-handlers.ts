import { rulesOf } from '#main/engine/amendments/terms.ts'
import { listedIn } from '#main/engine/state/lookup.ts'
import { nearestDay } from '#main/engine/venue/calendar.ts'
import { actorsOf } from '#main/rehearsal/first-start.ts'
import { firstFreeDate } from '#main/rehearsal/market/model.ts'
import { canComeAlive, latestPrice, readCast } from '#main/rehearsal/market/read-cast.ts'
import { freePlan, isRehearsalDate, keepPlan, planAt, planFrom } from '#main/rehearsal/plan.ts'
import { takenAmendments } from '#main/rehearsal/simulation.ts'
import { seedFor } from '#main/rehearsal/training/sitting.ts'
import { bringAliveMethod, venueOffersMethod, type VenueOffer } from '#shared/api/rehearsal-venue.ts'
import { startRehearsalMethod } from '#shared/api/rehearsal.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { addDays, readInstant } from '#shared/time.ts'
import { maySeeLiveRecord } from '../access/check.ts'
import { STAFF, TRAINEE } from '../access/roles.ts'
import { serveMethod, type Handler } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { beginAttempt } from './attempts.ts'
import { isReal, modelFor, TOO_EMPTY } from './venue-model.ts'

const TEXT = {
  badDate: m(
    'A rehearsal can be set in the years 2000 to 2099, not on {date}.',
    'Próba może się toczyć w latach 2000–2099, a podano {date}.',
  ),
  badTime: m('“{time}” is not a time of day; write it as 10:55.', '„{time}” nie jest godziną; zapisz ją jako 10:55.'),
}

function offerOf(source: VenueOffer['source'], venue: OpenVenue): VenueOffer {
  const { state } = venue
  const cast = readCast(state)
  const market = listedIn(state, 'RPM').length > 0 ? 'RPM' : 'RIF'
  const nextSession = nearestDay(state, market, addDays(firstFreeDate(state), -1), (kind) => kind === 'session')
  const starts = listedIn(state, market).map(({ rules }) => rulesOf(state, nextSession)[rules.id].sessionStart.value)
  return {
    source,
    name: state.profile.name,
    hasRealNames: isReal(venue),
    members: cast.members.length,
    nextSession: { date: nextSession, start: Math.min(...starts, Number.MAX_SAFE_INTEGER) },
    amendments: state.amendments,
    instruments: cast.instruments.flatMap(({ code, price }) => {
      const instrument = state.instruments.get(code)
      return instrument ? { code, unit: instrument.listing.unit, price, isGuess: !latestPrice(instrument) } : []
    }),
    hasHistory: state.counters.trade > 0,
    isReady: canComeAlive(cast),
  }
}

export const venueHandlers: Handler[] = [
  serveMethod(venueOffersMethod, STAFF, (_, context) => {
    const { venue, workstation } = context
    const { live } = workstation
    return [
      ...(live && maySeeLiveRecord(context) ? [offerOf('live', live)] : []),
      ...(venue === live ? [] : [offerOf('this', venue)]),
    ]
  }),

  serveMethod(startRehearsalMethod, STAFF, ({ date, time, mood, seed, trainee, on, amendments = [] }, context) => {
    if (!isRehearsalDate(date)) throw new Problem(TEXT.badDate, { date: { date } })
    const startsAt = readInstant(`${date}T${time}`, null)
    if (startsAt === null) throw new Problem(TEXT.badTime, { time })
    const plan = freePlan(seedFor({ seed }), { mood, from: date }, startsAt, modelFor(on, context))
    return beginAttempt({ ...plan, amendments: takenAmendments(plan, amendments, date) }, context, { trainee })
  }),

  serveMethod(bringAliveMethod, TRAINEE, async (_, { venue }) => {
    await venue.submit({ command: { cmd: 'wait' } })
    if (planAt(venue.settings, 0)) return
    const plan = planFrom(venue.state)
    if (!canComeAlive(plan.cast)) throw new Problem(TOO_EMPTY)
    keepPlan(venue.settings, plan)
    venue.actors = actorsOf(venue.stored)
    venue.touch()
  }),
]
