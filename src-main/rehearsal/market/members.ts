import { isInOtcWindow } from '#main/engine/otc/deal-checks.ts'
import { currentDay, isListedOn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { isOpen, isTradingContinuously } from '#main/engine/trading/opening-hours.ts'
import { isBusiness } from '#main/engine/venue/calendar.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { MINUTE, SECOND, type Instant } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { sentByMembers, type Actor } from '../actor.ts'
import { SeededRandom } from '../random.ts'
import { castMember, tradersIn, type Cast, type CastMember } from './cast.ts'
import { answerDeal, enterDeal } from './deals.ts'
import { futuresHours, workingHours } from './hours.ts'
import { interestOf } from './interest.ts'
import { moodSettingsOn, type MoodSettings, type MoodPlan } from './moods.ts'
import { cancelOf, ordersIn, quote, trade, type MemberTurn } from './orders.ts'
import { fairPrice, goingPrice } from './prices.ts'
import { shock } from './shock.ts'

/** A time in which an incident keeps the members away from a market or an instrument. */
export interface Absence {
  from: Instant
  to: Instant
  market?: Market
  instrument?: string
}

export type Absences = (state: State) => readonly Absence[]

/** The part of a futures session in which news can come. */
const NEWS = { from: 1 / 8, to: 11 / 12 }
const A_DEAL_EVERY = 6 * MINUTE
/** An order's id is the second of its round. */
const SHORTEST_ROUND = 2 * SECOND

export interface MarketPlan {
  seed: string
  weather: MoodPlan
  cast: Cast
}

interface Round {
  seed: string
  cast: Cast
  state: State
  at: Instant
  random: SeededRandom
  settings: MoodSettings
  isQuiet(code: string): boolean
}

function interestIn({ state, cast, isQuiet }: Round, instrument: Instrument): number {
  const { code, phase, session, suspensions } = instrument
  if (!isOpen(state, instrument) || isQuiet(code)) return 0
  const interest = interestOf(cast, instrument)
  // Little happens in a halt, in balancing, or on the day before a session.
  return suspensions > 0 || phase === 'balancing' || !session ? interest / 8 : interest
}

function moveOf(
  { seed, cast, state, at, random, settings }: Round,
  instrument: Instrument,
  profile?: CastMember,
): MemberTurn | null {
  const member = profile && state.members.get(profile.id)
  if (!member || member.details.blocked || !member.details.markets.includes(instrument.rules.market)) return null
  const going = goingPrice(instrument, fairPrice(seed, cast, instrument, at, settings.swing))
  const scatter = (instrument.rules.product === 'futures' ? 0.004 : 0.012) * Math.sqrt(settings.swing)
  return { state, cast, random, at, profile, member, instrument, going, scatter }
}

function* inSession(round: Round): Generator<CommandInput> {
  const { state, cast, random } = round
  const instrument = random.weighted([...state.instruments.values()], (candidate) => interestIn(round, candidate))
  const move =
    instrument &&
    moveOf(
      round,
      instrument,
      random.weighted(tradersIn(cast, instrument.rules.market), ({ activity }) => activity),
    )
  if (!instrument || !move) return
  if (instrument.suspensions > 0) return yield* ordersIn(move.member, instrument.code).slice(0, 1).map(cancelOf)
  if (instrument.phase === 'balancing' && ordersIn(move.member, instrument.code).length > 0) return
  yield* trade(move)
  for (const maker of instrument.marketMakers.map((id) => castMember(cast, id))) {
    const making = maker?.isMaker && instrument.phase === 'continuous' && moveOf(round, instrument, maker)
    if (making) yield* quote(making)
  }
}

function* outsideSession(round: Round): Generator<CommandInput> {
  const { seed, cast, state, at, random, settings } = round
  if (!isInOtcWindow(state, currentDay(state), at)) return
  const isShut = (code: string): boolean => round.isQuiet(code) || state.instruments.get(code)?.suspensions !== 0
  yield* answerDeal(state, at, isShut)
  if (!random.chance(settings.roundMs / A_DEAL_EVERY)) return
  const instrument = random.weighted([...state.instruments.values()], (candidate) => {
    const interest = candidate.rules.otc ? interestOf(cast, candidate) : 0
    return isShut(candidate.code) || !isListedOn(candidate, state.today) ? 0 : interest ** 2
  })
  if (instrument)
    yield* enterDeal(state, cast, random, instrument, fairPrice(seed, cast, instrument, at, settings.swing), at)
}

function* onNews(round: Round): Generator<CommandInput> {
  const instrument = round.random.weighted([...round.state.instruments.values()], (candidate) =>
    candidate.rules.product === 'futures' && isTradingContinuously(candidate) ? interestIn(round, candidate) : 0,
  )
  if (instrument) yield* shock(round.state, round.cast, round.random, instrument, round.at)
}

/** The simulated members of both markets. */
export function members({ seed, weather, cast }: MarketPlan, absencesIn: Absences = () => []): Actor {
  function settingsOf(state: State): MoodSettings {
    const settings = moodSettingsOn(seed, weather, state.today)
    return {
      ...settings,
      roundMs: Math.max(SHORTEST_ROUND, Math.round(settings.roundMs / cast.pace / SECOND) * SECOND),
    }
  }

  const roundAt = (roundMs: number, number: number): Instant =>
    number * roundMs + new SeededRandom(seed, 'beat', number).whole(0, roundMs / SECOND - 1) * SECOND

  /** The numbers of the rounds that bring news: one in each equal part of the day. */
  function newsRounds(state: State): number[] {
    const { shocks, roundMs } = settingsOf(state)
    const session = futuresHours(state)
    if (!session) return []
    const length = session.to - session.from
    const part = (length * (NEWS.to - NEWS.from)) / shocks
    return Array.from({ length: shocks }, (_, index) => {
      const at =
        session.from + length * NEWS.from + part * (index + new SeededRandom(seed, 'news', state.today, index).next())
      return Math.floor(at / roundMs)
    })
  }

  return {
    // The clock always stops at midnight, so only today's rounds are needed.
    nextAt(state, after) {
      const { kinds } = currentDay(state)
      if (cast.pace === 0 || !MARKETS.some((market) => isBusiness(kinds[market]))) return Infinity
      const { roundMs } = settingsOf(state)
      const { from, to } = workingHours(state)
      const number = Math.floor(Math.max(after, from) / roundMs)
      const first = roundAt(roundMs, number)
      const next = first > after ? first : roundAt(roundMs, number + 1)
      return next < to ? next : Infinity
    },

    nextNotableAt(state, after) {
      if (cast.pace === 0 || currentDay(state).kinds.RIF !== 'session') return Infinity
      const times = newsRounds(state).map((number) => roundAt(settingsOf(state).roundMs, number))
      return times.find((time) => time > after) ?? Infinity
    },

    *act(state, at) {
      const settings = settingsOf(state)
      const absences = absencesIn(state)
      const isQuiet = (code: string): boolean =>
        absences.some(
          ({ from, to, market, instrument }) =>
            at >= from && at < to && (instrument === code || market === state.instruments.get(code)?.rules.market),
        )
      const round = { seed, cast, state, at, settings, isQuiet, random: new SeededRandom(seed, 'members', at) }
      const isNews = newsRounds(state).includes(Math.floor(at / settings.roundMs))
      yield* sentByMembers(isNews ? onNews(round) : inSession(round))
      yield* sentByMembers(outsideSession(round))
    },
  }
}
