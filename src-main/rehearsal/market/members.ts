import { contractOf } from '#main/engine/futures/bands.ts'
import { isInOtcWindow } from '#main/engine/otc/deal-checks.ts'
import { currentDay, isListedOn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { isOpen, isTradingContinuously } from '#main/engine/trading/opening-hours.ts'
import { isBusiness } from '#main/engine/venue/calendar.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { instantAt, MINUTE, SECOND, timeOfDay, type Instant } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { sentByMembers, type Actor } from '../actor.ts'
import { SeededRandom } from '../random.ts'
import { CERTIFICATES, simulatedMember, MAKER, TRADERS, type SimulatedMember } from './cast.ts'
import { answerDeal, enterDeal } from './deals.ts'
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

const WORKING_HOURS = { from: timeOfDay(8), to: timeOfDay(14) }
const NEWS_HOURS = { from: timeOfDay(8, 45), to: timeOfDay(13, 30) }
const A_DEAL_EVERY = 6 * MINUTE
const INTEREST_IN = { month: 3, quarter: 1.5, year: 1 }

interface Round {
  state: State
  at: Instant
  random: SeededRandom
  settings: MoodSettings
  isQuiet(code: string): boolean
}

function interestIn({ state, isQuiet }: Round, instrument: Instrument): number {
  const { code, rules, phase, session, suspensions } = instrument
  if (!isOpen(state, instrument) || isQuiet(code)) return 0
  const interest =
    rules.product === 'futures' ? INTEREST_IN[contractOf(instrument).tenor] : (CERTIFICATES.get(code)?.interest ?? 0)
  // Little happens in a halt, in balancing, or on the day before a session.
  return suspensions > 0 || phase === 'balancing' || !session ? interest / 8 : interest
}

function moveOf(
  { state, at, random, settings }: Round,
  instrument: Instrument,
  profile?: SimulatedMember,
): MemberTurn | null {
  const member = profile && state.members.get(profile.id)
  if (!member || member.details.blocked || !member.details.markets.includes(instrument.rules.market)) return null
  const going = goingPrice(instrument, fairPrice(state.seed, instrument, at, settings.swing))
  const scatter = (instrument.rules.product === 'futures' ? 0.004 : 0.012) * Math.sqrt(settings.swing)
  return { state, random, at, profile, member, instrument, going, scatter }
}

function* inSession(round: Round): Generator<CommandInput> {
  const { state, random } = round
  const instrument = random.weighted([...state.instruments.values()], (candidate) => interestIn(round, candidate))
  const move = instrument && moveOf(round, instrument, random.pick(TRADERS[instrument.rules.market]))
  if (!instrument || !move) return
  if (instrument.suspensions > 0) return yield* ordersIn(move.member, instrument.code).slice(0, 1).map(cancelOf)
  if (instrument.phase === 'balancing' && ordersIn(move.member, instrument.code).length > 0) return
  yield* trade(move)
  if (instrument.phase !== 'continuous' || !instrument.marketMakers.includes(MAKER)) return
  const making = moveOf(round, instrument, simulatedMember(MAKER))
  if (making) yield* quote(making)
}

function* outsideSession(round: Round): Generator<CommandInput> {
  const { state, at, random, settings } = round
  if (!isInOtcWindow(currentDay(state), at)) return
  const isShut = (code: string): boolean => round.isQuiet(code) || state.instruments.get(code)?.suspensions !== 0
  yield* answerDeal(state, at, isShut)
  if (!random.chance(settings.roundMs / A_DEAL_EVERY)) return
  const instrument = random.weighted([...state.instruments.values()], (candidate) => {
    const interest = CERTIFICATES.get(candidate.code)?.interest ?? 0
    return isShut(candidate.code) || !isListedOn(candidate, state.today) ? 0 : interest ** 2
  })
  if (instrument) yield* enterDeal(state, random, instrument, fairPrice(state.seed, instrument, at, settings.swing), at)
}

function* onNews(round: Round): Generator<CommandInput> {
  const instrument = round.random.weighted([...round.state.instruments.values()], (candidate) =>
    candidate.rules.product === 'futures' && isTradingContinuously(candidate) ? interestIn(round, candidate) : 0,
  )
  if (instrument) yield* shock(round.state, round.random, instrument, round.at)
}

/** The simulated members of both markets. */
export function members(weather: MoodPlan, absences: readonly Absence[] = []): Actor {
  const settingsOf = (state: State): MoodSettings => moodSettingsOn(state.seed, weather, state.today)

  const roundAt = (state: State, roundMs: number, number: number): Instant =>
    number * roundMs + new SeededRandom(state.seed, 'beat', number).whole(0, roundMs / SECOND - 1) * SECOND

  /** The numbers of the rounds that bring news: one in each equal part of the day. */
  function newsRounds(state: State): number[] {
    const { shocks, roundMs } = settingsOf(state)
    const part = (NEWS_HOURS.to - NEWS_HOURS.from) / shocks
    return Array.from({ length: shocks }, (_, index) => {
      const time = NEWS_HOURS.from + part * (index + new SeededRandom(state.seed, 'news', state.today, index).next())
      return Math.floor(instantAt(state.today, time) / roundMs)
    })
  }

  return {
    // The clock always stops at midnight, so only today's rounds are needed.
    nextAt(state, after) {
      const { kinds } = currentDay(state)
      if (!MARKETS.some((market) => isBusiness(kinds[market]))) return Infinity
      const { roundMs } = settingsOf(state)
      const number = Math.floor(Math.max(after, instantAt(state.today, WORKING_HOURS.from)) / roundMs)
      const first = roundAt(state, roundMs, number)
      const next = first > after ? first : roundAt(state, roundMs, number + 1)
      return next < instantAt(state.today, WORKING_HOURS.to) ? next : Infinity
    },

    nextNotableAt(state, after) {
      if (currentDay(state).kinds.RIF !== 'session') return Infinity
      const times = newsRounds(state).map((number) => roundAt(state, settingsOf(state).roundMs, number))
      return times.find((time) => time > after) ?? Infinity
    },

    *act(state, at) {
      const settings = settingsOf(state)
      const isQuiet = (code: string): boolean =>
        absences.some(
          ({ from, to, market, instrument }) =>
            at >= from && at < to && (instrument === code || market === state.instruments.get(code)?.rules.market),
        )
      const round = { state, at, settings, isQuiet, random: new SeededRandom(state.seed, 'members', at) }
      const isNews = newsRounds(state).includes(Math.floor(at / settings.roundMs))
      yield* sentByMembers(isNews ? onNews(round) : inSession(round))
      yield* sentByMembers(outsideSession(round))
    },
  }
}
