import { bandAround, largestOrder, referenceOf, staticBand, widthOf } from '#main/engine/futures/bands.ts'
import { findOrder } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { isTradingContinuously } from '#main/engine/trading/opening-hours.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze, type Grosze } from '#shared/money.ts'
import type { Pattern } from '#shared/records/surveillance.ts'
import type { Order } from '#shared/records/trading.ts'
import { MINUTE } from '#shared/time.ts'
import type { Side } from '#shared/vocabulary.ts'
import { accountToName } from '../market/accounts.ts'
import { tradersIn } from '../market/cast.ts'
import { cancelOf, idAt, ordersIn } from '../market/orders.ts'
import { within } from '../market/prices.ts'
import { withdrawAll } from '../market/shock.ts'
import type { IncidentStart } from '../world/scene.ts'
import { contractFor } from './instruments.ts'
import { withinRestrictions } from './restrictions.ts'

/** It is played out minute by minute, so that its chart has a shape. */
export const ABUSE_MINUTES = 5

/** One minute of it. */
interface Step {
  minute: number
  state: State
  contract: Instrument
  abuser: string
  partner: string
  quantity: number
  /** So many hundredths of a per cent from the last price. */
  away(width: number): Grosze
  order(member: string, side: Side, quantity: number, price: Grosze): CommandInput
}

const STEPS: Record<Pattern['kind'], (step: Step) => Generator<CommandInput>> = {
  *'settlement-move'(step) {
    for (let trade = 0; trade < 2; trade++) {
      const price = step.away(45)
      yield step.order(step.abuser, 'buy', 1, price)
      yield step.order(step.partner, 'sell', 1, price)
    }
  },

  *'back-and-forth'(step) {
    const { minute, abuser, partner, quantity } = step
    if (minute === ABUSE_MINUTES - 1) return
    const isOut = minute % 2 === 0
    const price = step.away(isOut ? 6 : -6)
    yield step.order(abuser, isOut ? 'sell' : 'buy', quantity, price)
    yield step.order(partner, isOut ? 'buy' : 'sell', quantity, price)
  },

  *layering(step) {
    const { minute, state, contract, abuser, partner, quantity } = step
    const depths = [[50, 40, 30], [20, 10], []][minute] ?? []
    for (const depth of depths) yield step.order(abuser, 'buy', quantity, step.away(-depth))
    if (minute === 2) {
      const price = step.away(20)
      yield step.order(abuser, 'sell', quantity, price)
      yield step.order(partner, 'buy', quantity, price)
    }
    const member = state.members.get(abuser)
    if (minute === 3 && member) yield* ordersIn(member, contract.code).map(cancelOf)
  },
}

const idOf = ({ plannedAt }: IncidentStart, minute: number, place: number): string =>
  `${idAt(plannedAt)}W${minute}${place}`

const membersOf = (start: IncidentStart): string[] =>
  start.random('parties').shuffled(tradersIn(start.cast, 'RIF').map(({ id }) => id))

const freeMembers = (start: IncidentStart, { members }: State): string[] =>
  membersOf(start).filter((id) => members.get(id)?.details.blocked === null)

export const canAbuse = (start: IncidentStart, state: State): boolean =>
  contractFor(start, state) !== undefined && freeMembers(start, state).length >= 2

/** It tells who, where and since when. */
export function firstOrder(start: IncidentStart, state: State): Order | undefined {
  if (state.now < start.plannedAt) return undefined
  return membersOf(start)
    .values()
    .map((member) => findOrder(state, member, idOf(start, 0, 0)))
    .find((order) => order !== undefined)
}

function stepAt(
  start: IncidentStart,
  state: State,
  pattern: Pattern['kind'],
  { contract, abuser, minute }: Pick<Step, 'contract' | 'abuser' | 'minute'>,
): Iterable<CommandInput> {
  const free = freeMembers(start, state)
  const partner = free.find((id) => id !== abuser)
  if (!partner || !free.includes(abuser) || !isTradingContinuously(contract)) return []
  let place = 0
  const commands = STEPS[pattern]({
    minute,
    state,
    contract,
    abuser,
    partner,
    quantity: Math.min(largestOrder(contract), start.random('quantity').whole(6, 10)),
    away(width) {
      const [low, high] = bandAround(referenceOf(contract), Math.min(Math.abs(width), widthOf(contract)))
      return within(staticBand(contract), width > 0 ? high : low)
    },
    order(member, side, quantity, price) {
      const id = idOf(start, minute, place++)
      const terms = { instrument: contract.code, side, quantity, price: printGrosze(price) }
      return { cmd: 'order.place', member, id, ...terms, ...accountToName(state, member, id) }
    },
  })
  return withinRestrictions(state, commands)
}

export function* beginAbuse(start: IncidentStart, state: State, pattern: Pattern['kind']): Generator<CommandInput> {
  const contract = contractFor(start, state)
  const [abuser] = freeMembers(start, state)
  if (!contract || !abuser) return
  yield* withdrawAll(start.cast, contract)
  yield* stepAt(start, state, pattern, { contract, abuser, minute: 0 })
}

export function continueAbuse(start: IncidentStart, state: State, pattern: Pattern['kind']): Iterable<CommandInput> {
  const first = firstOrder(start, state)
  const contract = first && state.instruments.get(first.instrument)
  if (!first || !contract) return []
  const minute = (start.at - first.placedAt) / MINUTE
  const isUnderWay = minute >= 1 && minute < ABUSE_MINUTES
  return isUnderWay ? stepAt(start, state, pattern, { contract, abuser: first.member, minute }) : []
}
