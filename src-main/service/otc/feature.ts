import { inQueueOrder } from '#main/engine/otc/acceptance.ts'
import { firstTprDate, requestsFor } from '#main/engine/otc/additional-tpr.ts'
import { otcMinimumOn } from '#main/engine/otc/deal-checks.ts'
import { outagesTouching } from '#main/engine/otc/outages.ts'
import { isUncovered } from '#main/engine/otc/shortfalls.ts'
import { liveAndSince } from '#main/engine/state/live-and-since.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { dayKind, nearestOtcDay, otcWindowOn } from '#main/engine/venue/calendar.ts'
import {
  dealsView,
  dealView,
  otcDayView,
  shortfallsView,
  shortfallView,
  waiversView,
  type OtcDay,
  type OtcInstrument,
} from '#shared/api/otc.ts'
import type { Grosze } from '#shared/money.ts'
import { awaitsAcceptance } from '#shared/records/venue.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'
import { hasCertainStart, isRecordedAsOutage, touchesOtcWindow } from '../live/gaps.ts'
import { dealLines } from './deal-lines.ts'

const WAIVERS_DAYS_BACK = 30
const PRICE_DAYS_BACK = 14

function lastPrice(state: State, { code, last }: Instrument): Grosze | null {
  let price = last
  for (let back = 0; price === null && back <= PRICE_DAYS_BACK; back++)
    price = state.records.results.find(resultsKey(code, addDays(state.today, -back)))?.otc.close ?? null
  return price
}

function instrumentsOn(state: State, date: IsoDate): OtcInstrument[] {
  return [...state.instruments.values()].flatMap((instrument) => {
    const { otc } = instrument.rules
    if (!otc || !isListedOn(instrument, date)) return []
    const minimum = otcMinimumOn(state, instrument, date)
    return {
      code: instrument.code,
      takesFaxes: otc.fax,
      sellerEnters: otc.enteredBy === 'seller',
      tprNamesOtcCode: otc.tprNamesOtcCode,
      minimum: minimum > 1 ? minimum : 0,
      lastPrice: lastPrice(state, instrument),
    }
  })
}

function gapsIn(state: State, date: IsoDate): OtcDay['gaps'] {
  return [...state.records.downtimes.live.values()]
    .filter((gap) => touchesOtcWindow(state, gap, date) && !isRecordedAsOutage(state, gap, date))
    .map(({ id, since, until }) => ({ since, until, isCertain: hasCertainStart(state, id) }))
}

function otcDay(state: State, date: IsoDate): OtcDay {
  const { days } = state.records
  const day = days.find(date)
  const isOtc = (day?.kinds.RPM ?? dayKind(state, 'RPM', date)) === 'otc'
  const window = isOtc ? otcWindowOn(state, date) : null
  const isOpen = day !== undefined && awaitsAcceptance(day)
  const previous = nearestOtcDay(state, date, -1)
  const next = nearestOtcDay(state, date)
  const executed = state.records.tprs
    .onDates(previous ?? '1970-01-01', next ?? state.today)
    .filter(({ status }) => status === 'executed')
  const tprDates = executed.map((request) => request.date).toSorted()
  return {
    date,
    window,
    accepted: day?.accepted ?? null,
    previous,
    next,
    neighbours: {
      previous: tprDates.findLast((other) => other < date) ?? previous,
      next: tprDates.find((other) => other > date) ?? next,
    },
    isOpen,
    unaccepted: [...days.live.values()]
      .filter((other) => other.date < state.today && other.hasOtcResults && awaitsAcceptance(other))
      .map((other) => other.date),
    outages: date <= state.today ? outagesTouching(state, date) : [],
    gaps: window && isOpen ? gapsIn(state, date) : [],
    instruments: instrumentsOn(state, date),
    additionalTprs: executed.filter((request) => request.date === date),
  }
}

const SHORTFALLS_DAYS_BACK = 90

const handlers = [
  serveView(shortfallsView, STAFF, (_, { venue: { state } }) =>
    liveAndSince(state, state.records.shortfalls, addDays(state.today, -SHORTFALLS_DAYS_BACK))
      .toReversed()
      .toSorted((a, b) => Number(isUncovered(b)) - Number(isUncovered(a)))
      .map((shortfall) => ({ ...shortfall, requests: isUncovered(shortfall) ? requestsFor(state, shortfall) : [] })),
  ),

  serveView(shortfallView, STAFF, ({ id }, { venue: { state } }) => {
    const { shortfalls, tprs } = state.records
    const shortfall = shortfalls.find(id) ?? shortfalls.find(tprs.find(id)?.shortfall ?? id)
    if (!shortfall) return null
    return { ...shortfall, requests: requestsFor(state, shortfall), firstTprDate: firstTprDate(state, state.today) }
  }),

  serveView(otcDayView, STAFF, ({ date }, { venue }) => otcDay(venue.state, date)),

  serveView(dealsView, STAFF, ({ date, byFax }, { venue: { state } }) =>
    dealLines(state, inQueueOrder(state, state.records.deals.onDates(date))).filter(
      (line) => !byFax || line.forms.length > 0 || line.awaits !== null,
    ),
  ),

  serveView(dealView, STAFF, ({ id }, { venue: { state } }) => {
    const deal = state.records.deals.find(id)
    return dealLines(state, deal ? [deal] : [])[0] ?? null
  }),

  serveView(waiversView, STAFF, (_, { venue: { state } }) =>
    liveAndSince(state, state.records.waivers, addDays(state.today, -WAIVERS_DAYS_BACK)).toReversed(),
  ),
]

export const otcFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'otc.waive', 'waiver.void', 'withdrawal.void', 'otc.accept', 'outage.start', 'outage.end'),
    allow(CHAIR, 'outage.correct', 'outage.void', 'fax.record', 'fax.correct', 'fax.void', 'fax.join'),
    allow(CHAIR, 'shortfall.record', 'shortfall.report', 'shortfall.void-report', 'shortfall.correct'),
    allow(CHAIR, 'shortfall.void', 'tpr.request', 'tpr.correct', 'tpr.void', 'tpr.agree', 'tpr.decide', 'tpr.execute'),
    // Staff withdraw a deal on a party's letter, and take new ones only by fax.
    allow([...CHAIR, 'broker'], 'otc.withdraw'),
    allow(['broker', 'trainee'], 'otc.enter', 'otc.modify', 'otc.confirm'),
  ],
}
