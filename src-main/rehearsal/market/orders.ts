import { availableMoney, freeRights } from '#main/engine/clearing/cover.ts'
import { dynamicBand, isInside, largestOrder } from '#main/engine/futures/bands.ts'
import type { Instrument, MemberState, State } from '#main/engine/state/state.ts'
import { isInValidityWindow } from '#main/engine/trading/admission.ts'
import type { CommandInput, InputOf } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Order } from '#shared/records/trading.ts'
import { formatClock } from '#shared/text/format.ts'
import { addDays, dateOf, MINUTE, printTimeOfDay, timeOfDayOf, type Instant } from '#shared/time.ts'
import { VALIDITIES, type Side, type Validity } from '#shared/vocabulary.ts'
import type { SeededRandom } from '../random.ts'
import { accountToName } from './accounts.ts'
import { castInstrument, certificateIn, RIGHTS_PER_UNIT, type Cast, type CastMember } from './cast.ts'
import { limitFor } from './prices.ts'

/** A member's turn at one instrument. */
export interface MemberTurn {
  state: State
  random: SeededRandom
  at: Instant
  cast: Cast
  profile: CastMember
  member: MemberState
  instrument: Instrument
  going: number
  /** How widely limits scatter, as a share of the price. */
  scatter: number
}

const MOST_LIVE_ORDERS = 5
const POPULARITY: Record<Validity, number> = {
  day: 50,
  date: 12,
  expiry: 6,
  timed: 6,
  auction: 12,
  phase: 6,
  fak: 8,
  fok: 3,
}

/** `0613-105612`: no two turns share a second. */
export const idAt = (at: Instant): string =>
  `${dateOf(at).slice(5).replace('-', '')}-${formatClock(at).replaceAll(':', '')}`

export const cancelOf = ({ member, id }: Order): CommandInput => ({ cmd: 'order.cancel', member, id })

const signOf = (side: Side): number => (side === 'buy' ? 1 : -1)

function isAllowedNow(instrument: Instrument, validity: Validity): boolean {
  const window = instrument.rules.validities[validity]
  const isUnrestricted = instrument.restriction?.validities?.includes(validity) ?? true
  return window !== undefined && isInValidityWindow(instrument, window) && isUnrestricted
}

/** On the day before a session only an order that outlasts the night is of any use. */
const appealOf = (instrument: Instrument, validity: Validity): number =>
  isAllowedNow(instrument, validity) && (instrument.session || validity === 'date' || validity === 'expiry')
    ? POPULARITY[validity]
    : 0

const mostInOrder = (instrument: Instrument): number =>
  Math.min(
    instrument.listing.contract ? largestOrder(instrument) : Infinity,
    instrument.restriction?.maxQuantity ?? Infinity,
  )

function sizeOf({ cast, random, instrument }: MemberTurn): number {
  const share = random.next() ** 2
  const usual = castInstrument(cast, instrument.code)?.usualOrder
  // Certificates are issued for metered output, so many holdings end in odd kilowatt-hours.
  const lot = random.chance(0.7) ? RIGHTS_PER_UNIT : 1
  const size = instrument.listing.contract
    ? Math.ceil(share * (usual === undefined ? 0.3 * largestOrder(instrument) : 3 * usual))
    : Math.ceil((certificateIn(cast, instrument.code).usualOrder * RIGHTS_PER_UNIT * (0.1 + 2.7 * share)) / lot) * lot
  return Math.max(1, Math.min(size, mostInOrder(instrument)))
}

/** Above 0 it reaches across the going price. */
const limitAt = ({ instrument, going, scatter }: MemberTurn, side: Side, eagerness: number): number =>
  limitFor(instrument, going * (1 + signOf(side) * eagerness * scatter))

function hasCover({ member, instrument }: MemberTurn, side: Side, price: number, quantity: number): boolean {
  if (instrument.rules.product === 'futures') return true
  return side === 'buy'
    ? availableMoney(member) >= BigInt(price) * BigInt(quantity)
    : freeRights(member, instrument.code) >= quantity
}

function untilOf({ random, at }: MemberTurn, validity: Validity): Pick<InputOf<'order.place'>, 'until'> {
  if (validity === 'date') return { until: addDays(dateOf(at), random.whole(1, 4)) }
  if (validity !== 'timed') return {}
  return { until: printTimeOfDay(timeOfDayOf(at + random.whole(5, 45) * MINUTE)).slice(0, 5) }
}

function* place(move: MemberTurn, own: Order[]): Generator<CommandInput, void, void> {
  const { random, at, profile, instrument } = move
  const validity = random.weighted(VALIDITIES, (candidate) => appealOf(instrument, candidate))
  if (!validity) return
  const side = random.chance(profile.buying) ? 'buy' : 'sell'
  const immediate = validity === 'fak' || validity === 'fok'
  const quantity = sizeOf(move)
  const continuous = instrument.phase === 'continuous'
  const stops = validity === 'day' && continuous && random.chance(0.06)
  const price = limitAt(move, side, immediate || stops ? 0.5 : random.between(-1.8, continuous ? 0.2 : 1))
  if (!hasCover(move, side, price, quantity)) return
  // A member does not trade with itself.
  for (const order of own) {
    if (order.side !== side && (order.price === null || (price - order.price) * signOf(side) >= 0))
      yield cancelOf(order)
  }

  const best = instrument.book.opposite(side).best
  const order: InputOf<'order.place'> = {
    cmd: 'order.place',
    member: profile.id,
    id: idAt(at),
    instrument: instrument.code,
    side,
    quantity,
    validity,
    ...untilOf(move, validity),
    ...accountToName(move.state, profile.id, idAt(at)),
  }
  const unpriced = instrument.rules.validWithoutPrice.includes(validity) && random.chance(0.3)
  const near = best && Math.abs(best.price - price) < price * move.scatter && best.quantity >= quantity
  if (unpriced && near && !own.some((other) => other.side !== side)) return yield order
  order.price = printGrosze(price)
  if (stops) order.stop = { when: side === 'buy' ? 'last>=' : 'last<=', price: printGrosze(limitAt(move, side, 0.3)) }
  else if (validity === 'day' && random.chance(0.06)) order.local = true
  yield order
}

function isStale({ instrument, going, scatter }: MemberTurn, { price }: Order): boolean {
  if (price === null) return false
  if (
    instrument.phase !== 'balancing' &&
    instrument.rules.product === 'futures' &&
    !isInside(dynamicBand(instrument), price)
  )
    return true
  return Math.abs(price - going) > 2.6 * scatter * going
}

function revise(move: MemberTurn, order: Order, own: Order[]): CommandInput {
  const { random, instrument } = move
  const { member, id, side, status, remaining, validity } = order
  const mayReturn = isAllowedNow(instrument, validity) && own.every((other) => other.side === side)
  if (status === 'waiting' || !mayReturn || isStale(move, order)) return cancelOf(order)
  if (status === 'local') return order.day === dateOf(move.at) ? { cmd: 'order.activate', member, id } : cancelOf(order)
  if (random.chance(0.15)) return { cmd: 'order.suspend', member, id }
  if (remaining > 1 && random.chance(0.25))
    return { cmd: 'order.modify', member, id, quantity: Math.ceil(remaining / 2) }
  return { cmd: 'order.modify', member, id, price: printGrosze(limitAt(move, side, random.between(-1, 0.2))) }
}

export const ordersIn = (member: MemberState, code: string): Order[] =>
  [...member.orders.values()].filter((order) => order.instrument === code).toSorted((a, b) => a.number - b.number)

/** A member places an order, or looks after one that it has. */
export function* trade(move: MemberTurn): Generator<CommandInput, void, void> {
  const { random, member, instrument } = move
  const own = ordersIn(member, instrument.code)
  const stale = own.find((order) => isStale(move, order))
  if (stale) yield cancelOf(stale)
  const rest = own.filter((order) => order !== stale)
  if (rest[0] && rest.length >= MOST_LIVE_ORDERS) yield cancelOf(rest[0])
  else if (rest.length > 0 && random.chance(0.22)) yield revise(move, random.pick(rest), rest)
  else yield* place(move, rest)
}

/** The maker keeps a buy and a sell around the going price, and renews both when one is taken or left behind. */
export function* quote(move: MemberTurn): Generator<CommandInput, void, void> {
  const { state, random, at, member, instrument, going } = move
  const own = ordersIn(member, instrument.code)
  const agreement = state.records.agreements.live
    .values()
    .find(
      (one) =>
        one.member === member.details.id && one.status === 'in-force' && one.instruments.includes(instrument.code),
    )
  const least = Math.min(agreement?.minQuantity ?? 5, mostInOrder(instrument))
  // Each limit is rounded to five grosze.
  const reach = Math.max(5, Math.min(0.003 * going, (agreement?.maxSpread ?? Infinity) / 2 - 5))
  const sound = ({ price, remaining, status }: Order): boolean =>
    status === 'resting' && remaining >= least && price !== null && Math.abs(price - going) < 2 * reach
  if (own.length === 2 && own.every(sound)) return
  yield* own.map(cancelOf)
  const prices = { buy: limitFor(instrument, going - reach), sell: limitFor(instrument, going + reach) }
  if (prices.buy >= prices.sell || !isAllowedNow(instrument, 'day')) return
  const quantity = Math.min(least + random.whole(3, 7), mostInOrder(instrument))
  for (const side of ['buy', 'sell'] as const) {
    const id = `${idAt(at)}${side === 'buy' ? 'K' : 'S'}`
    const price = printGrosze(prices[side])
    const account = accountToName(move.state, member.details.id, id, 'market-making')
    yield {
      cmd: 'order.place',
      member: member.details.id,
      id,
      instrument: instrument.code,
      side,
      quantity,
      price,
      ...account,
    }
  }
}
