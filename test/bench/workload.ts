import { Dice } from '#test/support/dice.ts'
import { printGrosze } from '#shared/money.ts'

type Side = 'buy' | 'sell'

export interface Step {
  op: 'new' | 'cancel' | 'reduce' | 'reprice'
  id: string
  member: string
  side: Side
  price: number
  /** For a modification, what remains afterwards. */
  quantity: number
}

export interface Totals {
  trades: number
  volume: number
}

type Shadow = Omit<Step, 'op'> & { place: number }

const MID = 50_000
export const INSTRUMENT = 'PMOZE_A'

/** Ids in no order. An odd multiplier keeps them distinct. */
const idOf = (number: number) => (Math.imul(number, 0x9e_37_79_b1) >>> 0).toString(16).padStart(8, '0')

/**
 * A seeded stream for one instrument: 45% passive orders, 10% crossing ones, 35% cancels and 10% modifications, around
 * 1 000 resting orders, or 100 000 if it is deep. A shadow book aims every cancel at a live order and counts the trades.
 * Only a level's last order is reduced, so books that keep priority and books that do not make the same trades.
 */
export function workload(count: number, deep = false): { steps: Step[]; totals: Totals } {
  const [target, width] = deep ? [100_000, 2000] : [1000, 200]
  const dice = new Dice(1)
  const live: Shadow[] = []
  const levels = { buy: new Map<number, Shadow[]>(), sell: new Map<number, Shadow[]>() }
  const best = { buy: -Infinity, sell: Infinity }
  const totals = { trades: 0, volume: 0 }
  const steps: Step[] = []
  let placed = 0

  const direction = (side: Side) => (side === 'buy' ? 1 : -1)
  const emit = (op: Step['op'], { id, member, side, price, quantity }: Shadow) =>
    steps.push({ op, id, member, side, price, quantity })
  const order = (side: Side, price: number, quantity: number) => ({
    id: idOf(++placed),
    side,
    price,
    quantity,
    member: `M${dice.below(25) + (side === 'buy' ? 0 : 25)}`,
    place: -1,
  })

  function rest(shadow: Shadow) {
    const { side, price } = shadow
    if (!levels[side].has(price)) levels[side].set(price, [])
    levels[side].get(price)!.push(shadow)
    shadow.place = live.push(shadow) - 1
    best[side] = (side === 'buy' ? Math.max : Math.min)(best[side], price)
  }

  function drop(shadow: Shadow) {
    const { side, price, place } = shadow
    const queue = levels[side].get(price)!
    queue.splice(queue.indexOf(shadow), 1)
    const last = live.pop()!
    if (last !== shadow) live[(last.place = place)] = last
    if (queue.length > 0) return
    levels[side].delete(price)
    if (levels[side].size === 0) best[side] = -direction(side) * Infinity
    else while (!levels[side].has(best[side])) best[side] -= direction(side)
  }

  function passivePrice(side: Side) {
    const distance = 1 + Math.floor(Math.abs(dice.fraction() - dice.fraction()) * width)
    return side === 'buy' ? Math.min(MID - distance, best.sell - 1) : Math.max(MID + distance, best.buy + 1)
  }

  /** Its size steers the book towards its depth. */
  function cross(side: Side, opposite: Side) {
    const big = live.length > target
    const taker = order(
      side,
      best[opposite] + direction(side) * dice.below(big ? width / 2 : 5),
      1 + dice.below(big ? 200 : 50),
    )
    emit('new', taker)
    while (taker.quantity > 0 && (taker.price - best[opposite]) * direction(side) >= 0) {
      const maker = levels[opposite].get(best[opposite])![0]!
      const quantity = Math.min(maker.quantity, taker.quantity)
      totals.trades += 1
      totals.volume += quantity
      taker.quantity -= quantity
      maker.quantity -= quantity
      if (maker.quantity === 0) drop(maker)
    }
    if (taker.quantity > 0) rest(taker)
  }

  function change(roll: number) {
    const shadow = dice.pick(live)
    const tail = levels[shadow.side].get(shadow.price)!.at(-1)!
    if (roll >= 0.9 && roll < 0.95 && tail.quantity > 1) {
      tail.quantity = 1 + dice.below(tail.quantity - 1)
      return emit('reduce', tail)
    }
    drop(shadow)
    if (roll < 0.9) return emit('cancel', shadow)
    const price = passivePrice(shadow.side)
    shadow.price = price === shadow.price ? price - direction(shadow.side) : price
    rest(shadow)
    return emit('reprice', shadow)
  }

  while (steps.length < count) {
    const roll = steps.length < target || live.length === 0 ? 0 : dice.fraction()
    const [side, opposite] = dice.chance(0.5) ? (['buy', 'sell'] as const) : (['sell', 'buy'] as const)
    if (roll < 0.45 || (roll < 0.55 && levels[opposite].size === 0)) {
      const shadow = order(side, passivePrice(side), 1 + dice.below(100))
      rest(shadow)
      emit('new', shadow)
    } else if (roll < 0.55) cross(side, opposite)
    else change(roll)
  }
  return { steps, totals }
}

export function commandOf({ op, id, member, side, price, quantity }: Step): object {
  if (op === 'cancel') return { cmd: 'order.cancel', member, id }
  if (op === 'new')
    return { cmd: 'order.place', member, id, instrument: INSTRUMENT, side, quantity, price: printGrosze(price) }
  return { cmd: 'order.modify', member, id, quantity, price: printGrosze(price) }
}

/** Fifty members whose cover is checked, and never runs out. */
export function opening(at: string): object[] {
  const members = Array.from({ length: 50 }, (_, number) => `M${number}`)
  return [
    { at, cmd: 'venue.open', seed: 'bench' },
    { cmd: 'instrument.list', code: INSTRUMENT, rulebook: 'oze' },
    ...members.flatMap((member) => [
      { cmd: 'member.add', id: member },
      { cmd: 'clearing.limit', member, amount: '1000000000.00' },
      { cmd: 'clearing.holding', member, instrument: INSTRUMENT, quantity: 1e10 },
    ]),
  ]
}

/** In continuous trading. */
export const OPENS_AT = '2017-06-13T11:05'

/** The workload as a scenario's lines, a millisecond apart. */
export function scenarioLines(steps: Step[]): string[] {
  const timeOf = (index: number) => new Date(Date.parse(`${OPENS_AT}Z`) + index).toISOString().slice(11, 23)
  return [...opening(OPENS_AT), ...steps.map((step, index) => ({ at: timeOf(index), ...commandOf(step) }))].map(
    (line) => JSON.stringify(line),
  )
}
