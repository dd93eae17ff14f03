import { liveAndSince } from '#main/engine/state/live-and-since.ts'
import { isListedOn, listedIn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { decisionInForce, sessionDayOf } from '#main/engine/supervision/session-day.ts'
import { whoMayLift } from '#main/engine/supervision/suspensions.ts'
import { fixingDueAt } from '#main/engine/trading/sessions.ts'
import { FIXING_DEFERRAL } from '#shared/records/supervision.ts'
import { hasSessionOn, plannedHours } from '#main/engine/venue/calendar.ts'
import * as api from '#shared/api/suspensions.ts'
import type { Notice } from '#shared/records/notices.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import { AUTHORITIES, MARKETS, VALIDITIES, type Market } from '#shared/vocabulary.ts'
import { allow, CHAIR, SERVICE_ONLY, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'

const DAYS_BACK = 30

function suspensionCases(state: State, id: string | undefined): api.SuspensionCase[] {
  const { suspensions } = state.records
  const recent = liveAndSince(state, suspensions, addDays(state.today, -DAYS_BACK)).toReversed()
  const named = id === undefined || recent.some((one) => one.id === id) ? undefined : suspensions.find(id)
  return [...recent, ...(named ? [named] : [])]
    .toSorted((a, b) => Number(b.status === 'active') - Number(a.status === 'active'))
    .map((suspension) => ({ ...suspension, liftedBy: whoMayLift(suspension) }))
}

const newestFirst = (notices: Notice[]): Notice[] =>
  notices.toSorted((a, b) => b.draftedAt - a.draftedAt || b.number - a.number)

function noticesOf(state: State, about: { thing: string; id: string } | undefined): Notice[] {
  const { notices, suspensions, cases } = state.records
  if (!about) return newestFirst(liveAndSince(state, notices, addDays(state.today, -DAYS_BACK)))
  const subject =
    about.thing === 'suspension'
      ? suspensions.find(about.id)
      : about.thing === 'case'
        ? cases.find(about.id)
        : undefined
  const since = liveAndSince(state, notices, subject?.date ?? addDays(state.today, -366))
  return newestFirst(since.filter(({ subject: { thing, id } }) => thing === about.thing && id === about.id))
}

function marketPowers(state: State, market: Market): api.MarketPowers {
  const grounds = Object.entries(MARKET_RULES[market].suspensions.powers)
    .filter(([, allowed]) => allowed.length > 0)
    .map(([ground, allowed]) => [ground, AUTHORITIES.filter((authority) => allowed.includes(authority))] as const)
  const listed = listedIn(state, market)
  return {
    grounds: Object.fromEntries(grounds),
    validities: VALIDITIES.filter((validity) => listed.some(({ rules }) => rules.validities[validity])),
  }
}

function powersIn(state: State): api.Powers {
  const fixings = [...state.instruments.values()].flatMap((instrument) => {
    const { code, session, rules } = instrument
    if (rules.session.opensWith !== 'fixing' || !session) return []
    const dueAt = fixingDueAt(session, plannedHours(state, instrument, state.today).start)
    return dueAt === null ? [] : [{ instrument: code, dueAt }]
  })
  return {
    markets: { RPM: marketPowers(state, 'RPM'), RIF: marketPowers(state, 'RIF') },
    fixings,
    fixingDelay: FIXING_DEFERRAL,
  }
}

function sessionOn(state: State, instrument: Instrument, date: IsoDate): api.InstrumentSession {
  const { code, rules, plans, restriction } = instrument
  const plan = plans.get(date)
  const common = { instrument: code, market: rules.market, restriction, isMoved: Boolean(plan?.start ?? plan?.end) }
  if (!hasSessionOn(state, instrument, date))
    return { ...common, status: plan?.cancelled ? 'cancelled' : 'none', hours: null }
  const hours = plannedHours(state, instrument, date)
  if (date !== state.today) return { ...common, status: date > state.today ? 'ahead' : 'closed', hours }
  const { stage = 'closed', startedAt, fixingDueAt: deferredTo, closedAt } = instrument.session ?? {}
  const end = closedAt ?? hours.end
  const start = Math.min(startedAt ?? deferredTo ?? hours.start, end)
  const decisions = [...state.records.dayDecisions.live.values()].filter((decision) => decision.date === date)
  const status = decisionInForce(decisions, code, 'ended') ? 'ended' : stage === 'deferred' ? 'ahead' : stage
  return { ...common, status, hours: { start, end } }
}

const handlers = [
  serveView(api.suspensionsView, STAFF, ({ id }, { venue }) => suspensionCases(venue.state, id)),
  serveView(api.noticesView, STAFF, ({ about }, { venue }) => noticesOf(venue.state, about)),
  serveView(api.logView, STAFF, ({ date }, { venue }) => venue.state.records.log.onDates(date).toReversed()),
  serveView(api.powersView, STAFF, (_, { venue }) => powersIn(venue.state)),
  serveView(api.sessionDaysView, STAFF, ({ date }, { venue }) =>
    MARKETS.map((market) => sessionDayOf(venue.state, market, date)),
  ),
  serveView(api.sessionsView, STAFF, ({ date }, { venue: { state } }) =>
    [...state.instruments.values()]
      .filter((instrument) => isListedOn(instrument, date))
      .map((instrument) => sessionOn(state, instrument, date)),
  ),
]

export const suspensionsFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'trading.suspend', 'trading.extend', 'trading.resume', 'trading.retract', 'trading.restrict'),
    allow(CHAIR, 'trading.unrestrict', 'session.reschedule', 'session.end', 'session.cancel', 'session.restore'),
    allow(CHAIR, 'notice.deliver', 'notice.undeliver', 'notice.append', 'announcement.make', 'announcement.withdraw'),
    allow(CHAIR, 'log.write', 'log.void'),
    allow(SERVICE_ONLY, 'notice.show'),
  ],
}
