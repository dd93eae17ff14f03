import { contractOf } from '#main/engine/futures/bands.ts'
import { isInOtcWindow } from '#main/engine/otc/deal-checks.ts'
import { currentDay, isListedOn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { isOpen } from '#main/engine/trading/opening-hours.ts'
import { isBusiness } from '#main/engine/venue/calendar.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { instantAt, MINUTE, SECOND, timeOfDay, type Instant } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { sentByMembers, type Actor } from '../actor.ts'
import { Dice } from '../dice.ts'
import { CERTIFICATES, characterOf, MAKER, TRADERS, type Character } from './cast.ts'
import { answerDeal, enterDeal } from './deals.ts'
import { temperOn, type MoodSettings, type MoodPlan } from './moods.ts'
import { cancelOf, ordersIn, quote, trade, type Move } from './orders.ts'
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

interface Beat {
  state: State
  at: Instant
  dice: Dice
  temper: MoodSettings
  isQuiet(code: string): boolean
}

function interestIn({ state, isQuiet }: Beat, instrument: Instrument): number {
  const { code, rules, phase, session, suspensions } = instrument
  if (!isOpen(state, instrument) || isQuiet(code)) return 0
  const interest =
    rules.product === 'futures' ? INTEREST_IN[contractOf(instrument).tenor] : (CERTIFICATES.get(code)?.interest ?? 0)
  // Little happens in a halt, in balancing, or on the day before a session.
  return suspensions > 0 || phase === 'balancing' || !session ? interest / 8 : interest
}

function moveOf({ state, at, dice, temper }: Beat, instrument: Instrument, character?: Character): Move | null {
  const member = character && state.members.get(character.id)
  if (!member || member.details.blocked || !member.details.markets.includes(instrument.rules.market)) return null
  const going = goingPrice(instrument, fairPrice(state.seed, instrument, at, temper.swing))
  const scatter = (instrument.rules.product === 'futures' ? 0.004 : 0.012) * Math.sqrt(temper.swing)
  return { state, dice, at, character, member, instrument, going, scatter }
}

function* inSession(beat: Beat): Generator<CommandInput> {
  const { state, dice } = beat
  const instrument = dice.weighted([...state.instruments.values()], (candidate) => interestIn(beat, candidate))
  const move = instrument && moveOf(beat, instrument, dice.pick(TRADERS[instrument.rules.market]))
  if (!instrument || !move) return
  if (instrument.suspensions > 0) return yield* ordersIn(move.member, instrument.code).slice(0, 1).map(cancelOf)
  if (instrument.phase === 'balancing' && ordersIn(move.member, instrument.code).length > 0) return
  yield* trade(move)
  if (instrument.phase !== 'continuous' || !instrument.marketMakers.includes(MAKER)) return
  const making = moveOf(beat, instrument, characterOf(MAKER))
  if (making) yield* quote(making)
}

function* outsideSession(beat: Beat): Generator<CommandInput> {
  const { state, at, dice, temper } = beat
  if (!isInOtcWindow(currentDay(state), at)) return
  const isShut = (code: string): boolean => beat.isQuiet(code) || state.instruments.get(code)?.suspensions !== 0
  yield* answerDeal(state, at, isShut)
  if (!dice.chance(temper.beatMs / A_DEAL_EVERY)) return
  const instrument = dice.weighted([...state.instruments.values()], (candidate) => {
    const interest = CERTIFICATES.get(candidate.code)?.interest ?? 0
    return isShut(candidate.code) || !isListedOn(candidate, state.today) ? 0 : interest ** 2
  })
  if (instrument) yield* enterDeal(state, dice, instrument, fairPrice(state.seed, instrument, at, temper.swing), at)
}

function* onNews(beat: Beat): Generator<CommandInput> {
  const instrument = beat.dice.weighted([...beat.state.instruments.values()], (candidate) =>
    candidate.rules.product === 'futures' && candidate.phase === 'continuous' && candidate.suspensions === 0
      ? interestIn(beat, candidate)
      : 0,
  )
  if (instrument) yield* shock(beat.state, beat.dice, instrument, beat.at)
}

/** The simulated members of both markets. */
export function members(weather: MoodPlan, absences: readonly Absence[] = []): Actor {
  const temperOf = (state: State): MoodSettings => temperOn(state.seed, weather, state.today)

  const beatAt = (state: State, beatMs: number, number: number): Instant =>
    number * beatMs + new Dice(state.seed, 'beat', number).whole(0, beatMs / SECOND - 1) * SECOND

  /** The numbers of the beats that bring news: one in each equal part of the day. */
  function newsBeats(state: State): number[] {
    const { shocks, beatMs } = temperOf(state)
    const part = (NEWS_HOURS.to - NEWS_HOURS.from) / shocks
    return Array.from({ length: shocks }, (_, index) => {
      const time = NEWS_HOURS.from + part * (index + new Dice(state.seed, 'news', state.today, index).next())
      return Math.floor(instantAt(state.today, time) / beatMs)
    })
  }

  return {
    // Midnight is always due, so only today's beats need be known.
    nextAt(state, after) {
      const { kinds } = currentDay(state)
      if (!MARKETS.some((market) => isBusiness(kinds[market]))) return Infinity
      const { beatMs } = temperOf(state)
      const number = Math.floor(Math.max(after, instantAt(state.today, WORKING_HOURS.from)) / beatMs)
      const first = beatAt(state, beatMs, number)
      const next = first > after ? first : beatAt(state, beatMs, number + 1)
      return next < instantAt(state.today, WORKING_HOURS.to) ? next : Infinity
    },

    nextCueAt(state, after) {
      if (currentDay(state).kinds.RIF !== 'session') return Infinity
      const times = newsBeats(state).map((number) => beatAt(state, temperOf(state).beatMs, number))
      return times.find((time) => time > after) ?? Infinity
    },

    *act(state, at) {
      const temper = temperOf(state)
      const isQuiet = (code: string): boolean =>
        absences.some(
          ({ from, to, market, instrument }) =>
            at >= from && at < to && (instrument === code || market === state.instruments.get(code)?.rules.market),
        )
      const beat = { state, at, temper, isQuiet, dice: new Dice(state.seed, 'members', at) }
      const isNews = newsBeats(state).includes(Math.floor(at / temper.beatMs))
      yield* sentByMembers(isNews ? onNews(beat) : inSession(beat))
      yield* sentByMembers(outsideSession(beat))
    },
  }
}
