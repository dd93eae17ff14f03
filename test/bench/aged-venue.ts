import assert from 'node:assert/strict'
import { currentDay, listedIn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { isOpen } from '#main/engine/trading/opening-hours.ts'
import { isBusiness } from '#main/engine/venue/calendar.ts'
import type { ActorCommand, Actor } from '#main/rehearsal/actor.ts'
import { castInstrument } from '#main/rehearsal/market/cast.ts'
import { dayAheadMarket } from '#main/rehearsal/market/day-ahead.ts'
import { SAMPLE_CAST, sampleSetUp } from '#main/rehearsal/market/sample-venue.ts'
import { play, type Played, type Stage } from '#main/rehearsal/play.ts'
import { routineChair } from '#main/rehearsal/routine.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { instantAt, timeOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { Dice } from '#test/support/dice.ts'

export const MEMBERS = Array.from({ length: 66 }, (_, index) => `M${String(index + 1).padStart(2, '0')}`)
const STEPS_A_DAY = 1800
const [TRADING_FROM, TRADING_TO, FIGURES_AT] = [timeOfDay(8), timeOfDay(13, 30), timeOfDay(17)]
const STEP_MS = (TRADING_TO - TRADING_FROM) / STEPS_A_DAY

const limits = (): CommandInput[] =>
  MEMBERS.map((member) => ({ cmd: 'clearing.limit', member, amount: '900000000.00' }))

/** The rehearsals' instruments, with as many members as a real exchange has. */
export function openingOn(date: IsoDate): CommandInput[] {
  return [
    ...sampleSetUp(date).filter(({ cmd }) => cmd === 'instrument.list'),
    ...MEMBERS.flatMap((id): CommandInput[] => [
      { cmd: 'member.add', id, name: `Spółka Zmyślona ${id} S.A.` },
      ...SAMPLE_CAST.instruments.map(
        ({ code: instrument }) => ({ cmd: 'clearing.holding', member: id, instrument, quantity: 1e11 }) as const,
      ),
    ]),
    ...limits(),
  ]
}

/** Buys and sells overlap, so that about a third of them trade. */
export function anOrder(dice: Dice, { code, listing }: Instrument, id: string) {
  const certificate = castInstrument(SAMPLE_CAST, code)
  const side = dice.pick(['buy', 'sell'] as const)
  const ticks = dice.between(-8, 4) * (side === 'buy' ? 1 : -1)
  const price = printGrosze((certificate?.price ?? listing.contract!.firstReferencePrice) + ticks)
  const quantity = dice.between(5, 10) * (certificate ? 1000 : 1)
  return { cmd: 'order.place', id, instrument: code, side, quantity, price } as const
}

function members(): Actor {
  const dice = new Dice(1)
  function step(state: State): ActorCommand | undefined {
    const open = [...listedIn(state, 'RPM'), ...listedIn(state, 'RIF')].filter(
      (instrument) => instrument.session && isOpen(state, instrument),
    )
    if (open.length === 0) return undefined
    const member = dice.pick(MEMBERS)
    const sender = `Makler ${member} (${member.toLowerCase()})`
    const [oldest] = state.members.get(member)!.orders.values()
    if (oldest && open.some(({ code }) => code === oldest.instrument) && dice.below(10) < 3)
      return { command: { cmd: 'order.cancel', member, id: oldest.id }, sender }
    return { command: { ...anOrder(dice, dice.pick(open), `z${state.counters.order + 1}`), member }, sender }
  }
  return {
    nextAt(state, after) {
      if (!isBusiness(currentDay(state).kinds.RIF)) return Infinity
      const [from, to, figures] = [TRADING_FROM, TRADING_TO, FIGURES_AT].map((time) => instantAt(state.today, time))
      const next = from! + STEP_MS * Math.max(1, Math.floor((after - from!) / STEP_MS) + 1)
      return next < to! ? next : figures! > after ? figures! : Infinity
    },
    act(state, at) {
      if (at === instantAt(state.today, FIGURES_AT)) return limits().map((command) => ({ command, sender: null }))
      return [step(state)].filter((act) => act !== undefined)
    },
  }
}

/** Trades each business day until `to`, under a chair who does what is routine. */
export function* trade(stage: Stage, to: Instant): Generator<Played> {
  let played = 0
  const refused: string[] = []
  for (const step of play(stage, [members(), dayAheadMarket, routineChair], to)) {
    played += 1
    if (step.outcome.refusal) refused.push(step.outcome.refusal.reason)
    yield step
  }
  assert.ok(
    refused.length < played / 20,
    `${refused.length} of ${played} commands were refused: ${[...new Set(refused)].join()}`,
  )
}
