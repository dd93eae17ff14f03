import { largestOrder, referenceOf } from '#main/engine/futures/bands.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { DayResults, Instrument, State } from '#main/engine/state/state.ts'
import type { Activity } from '#shared/api/rehearsal-venue.ts'
import type { Grosze } from '#shared/money.ts'
import type { Trade } from '#shared/records/trading.ts'
import { addDays, HOUR } from '#shared/time.ts'
import { RIGHTS_PER_UNIT, ROLES, type Cast, type CastInstrument, type CastMember } from './cast.ts'
import { workingHours } from './hours.ts'
import { usualInterestIn } from './interest.ts'
import { SAMPLE_CERTIFICATES, USUAL_IN_ROLE } from './sample-venue.ts'

/** What an instructor sets in place of the venue's history. */
export interface Tuning {
  /** By instrument. */
  prices?: Record<string, Grosze>
  activity?: Activity
}

/** Recent history is this many days, up to the venue's last trade. */
const RECENT_DAYS = 14
/** The sample venue's session trades on a calm day, which are a pace of 1. */
const SAMPLE_TRADES_AN_HOUR = 29
/** The mean of the sample's, beside which a contract that is listed later takes its place. */
const MEAN_INTEREST = 2.3
const PACES: Record<Activity, number> = { low: 0.5, usual: 1, high: 3 }
const PACE = { least: 0.25, most: 8 }
/** An order is filled in parts. */
const ORDER_TO_TRADE = 1.9
/** What the sample venue's limits are made for: a usual order's value, in grosze. */
const SAMPLE_ORDER_VALUE = 20_000_00
/** How many orders a limit must bear beside one OTC deal of the least size. */
const ORDERS_IN_LEAST_DEAL = 100

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)
const stands = ({ cancelledAt }: Trade): boolean => cancelledAt === undefined
const isInSession = (trade: Trade): boolean => !('deal' in trade)

/** Undefined for a certificate that has never traded. */
export function latestPrice(instrument: Instrument): Grosze | undefined {
  if (instrument.listing.contract) return referenceOf(instrument)
  const trades = instrument.tape.filter(stands)
  return (trades.findLast(isInSession) ?? trades.at(-1))?.price
}

function usualOrderIn(instrument: Instrument, days: DayResults[]): number | undefined {
  const trades = sum(days.map(({ session }) => session.trades))
  if (trades === 0) return undefined
  const size = (ORDER_TO_TRADE * sum(days.map(({ session }) => session.volume))) / trades
  return Math.max(1, Math.round(instrument.listing.contract ? size : size / RIGHTS_PER_UNIT))
}

function partOf(instrument: Instrument, recent: DayResults[], given: Grosze | undefined): CastInstrument {
  const { code, listing } = instrument
  const like =
    SAMPLE_CERTIFICATES.find((sample) => sample.code === code) ??
    SAMPLE_CERTIFICATES.find(({ rulebook }) => rulebook === listing.rulebook)
  const price = given ?? latestPrice(instrument) ?? like?.price ?? 100_00
  const days = recent.filter((day) => day.instrument === code && day.hasSession)
  const usualOrder =
    usualOrderIn(instrument, days) ??
    Math.ceil(listing.contract ? largestOrder(instrument) / 10 : SAMPLE_ORDER_VALUE / price)
  const tradesADay = sum(days.map(({ session }) => session.trades)) / Math.max(1, days.length)
  // One that has not traded lately still sees an order now and then.
  const interest = recent.some(({ session }) => session.trades > 0) ? Math.max(0.5, tradesADay) : undefined
  return { code, price, usualOrder, interest: interest ?? usualInterestIn(instrument) ?? like?.interest ?? 2 }
}

function paceOf(state: State, recent: DayResults[]): number {
  const traded = recent.filter(({ session }) => session.trades > 0)
  if (traded.length === 0) return 1
  const aDay = sum(traded.map(({ session }) => session.trades)) / new Set(traded.map(({ date }) => date)).size
  const { from, to } = workingHours(state)
  return Math.min(PACE.most, Math.max(PACE.least, aDay / ((to - from) / HOUR) / SAMPLE_TRADES_AN_HOUR))
}

/** The third that sells most are producers, and the third that buys most are obliged. */
function withRoles(members: Omit<CastMember, 'role' | 'limit'>[]): Omit<CastMember, 'limit'>[] {
  const ranked = members.filter(({ markets }) => markets.includes('RPM')).toSorted((a, b) => a.buying - b.buying)
  return members.map((member) => {
    const third = Math.floor((ROLES.length * (ranked.indexOf(member) + 0.5)) / ranked.length)
    return { ...member, role: ranked.includes(member) ? (ROLES[third] ?? 'trader') : 'trader' }
  })
}

function membersOf(state: State, listed: Instrument[], scale: number): CastMember[] {
  const trades = listed.flatMap(({ tape }) => tape.filter(stands))
  const bought = Map.groupBy(trades, ({ buyer }) => buyer)
  const sold = Map.groupBy(trades, ({ seller }) => seller)
  const makers = new Set(listed.flatMap(({ marketMakers }) => marketMakers))
  const admitted = [...state.members.values()].filter(({ details }) => details.markets.length > 0 && !details.blocked)
  const members = admitted.map(({ details: { id, markets } }, index) => {
    const buys = bought.get(id)?.length ?? 0
    const count = buys + (sold.get(id)?.length ?? 0)
    const guess = USUAL_IN_ROLE[ROLES[index % ROLES.length] ?? 'trader'].buying
    return { id, markets, isMaker: makers.has(id), activity: 1 + count, buying: (buys + guess) / (count + 1) }
  })
  return withRoles(members).map((member) => {
    const own = Number(state.members.get(member.id)?.limit ?? 0) / RIGHTS_PER_UNIT
    return { ...member, limit: Math.round(Math.max(own, scale * USUAL_IN_ROLE[member.role].limit)) }
  })
}

/** In MWh or toe: what cover is reckoned by, so that it also bears an OTC deal of the least size. */
export const coveredOrder = ({ termsToday }: Instrument, { usualOrder }: CastInstrument): number =>
  Math.max(usualOrder, (termsToday.otcMinimum?.value ?? 0) / RIGHTS_PER_UNIT / ORDERS_IN_LEAST_DEAL)

/** Draws a cast up from a venue's members and from how they have traded lately. */
export function readCast(state: State, { prices = {}, activity }: Tuning = {}): Cast {
  const listed = [...state.instruments.values()].filter((instrument) => isListedOn(instrument, state.today))
  const lastTraded = listed
    .flatMap(({ tape }) => tape.at(-1)?.date ?? [])
    .toSorted()
    .at(-1)
  const recent = lastTraded ? state.records.results.onDates(addDays(lastTraded, -RECENT_DAYS), lastTraded) : []
  const given = new Map(Object.entries(prices))
  const parts = listed.map((instrument) => ({
    instrument,
    part: partOf(instrument, recent, given.get(instrument.code)),
  }))
  const values = parts.map(({ instrument, part }) =>
    instrument.listing.contract ? 0 : coveredOrder(instrument, part) * part.price,
  )
  const meanInterest = sum(parts.map(({ part }) => part.interest)) / parts.length
  return {
    members: membersOf(state, listed, Math.max(SAMPLE_ORDER_VALUE, ...values) / SAMPLE_ORDER_VALUE),
    instruments: parts.map(({ part }) => ({ ...part, interest: (MEAN_INTEREST * part.interest) / meanInterest })),
    pace: activity ? PACES[activity] : paceOf(state, recent),
    pricedAt: state.now,
  }
}

export const canComeAlive = ({ members, instruments }: Cast): boolean => members.length > 1 && instruments.length > 0
