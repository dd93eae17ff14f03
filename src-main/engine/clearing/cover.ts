import { BOUNDS } from '#shared/commands/fields.ts'
import { divideFloor, printGrosze, type Amount, type Grosze } from '#shared/money.ts'
import { refuse } from '../refuse.ts'
import type { Holding, Instrument, MemberState, MilliGrosze } from '../state/state.ts'
import { minus, plus } from '../structures/whole.ts'

const NOTHING: Readonly<Holding> = { held: 0, blocked: 0, offered: 0, traded: 0 }

export const readHolding = (member: MemberState, instrument: string): Readonly<Holding> =>
  member.holdings.get(instrument) ?? NOTHING

/** For reducers, since it creates the holding. */
export function holdingOf(member: MemberState, instrument: string): Holding {
  let holding = member.holdings.get(instrument)
  if (!holding) member.holdings.set(instrument, (holding = { ...NOTHING }))
  return holding
}

/** COV-2 */
export const availableMoney = (member: MemberState): MilliGrosze => minus(moneyForDeals(member), member.reserved)

/** COV-3 */
export function freeRights(member: MemberState, instrument: string): number {
  const { held, blocked, offered, traded } = readHolding(member, instrument)
  return held - blocked - offered + traded
}

// Resting orders do not stand in a deal's way (OTC-3).
export const moneyForDeals = (member: MemberState): MilliGrosze => plus(member.limit, member.traded)
export const rightsForDeals = (member: MemberState, instrument: string): number =>
  freeRights(member, instrument) + readHolding(member, instrument).offered

/** Rounded towards minus infinity. */
export const printMoney = (money: MilliGrosze): Amount => printGrosze(divideFloor(BigInt(money), 1000n))

export function requireMoney(
  member: MemberState,
  instrument: Instrument,
  worth: MilliGrosze,
  available: MilliGrosze,
): void {
  if (worth <= available) return
  // Rounding the worth up keeps the two figures apart in the message.
  const values = {
    member: member.details.id,
    worth: { money: printMoney(plus(worth, 999)) },
    available: { money: printMoney(available) },
  }
  refuse('limit-exceeded', values, instrument.rules.id)
}

export function requireRights(member: MemberState, { rules }: Instrument, quantity: number, free: number): void {
  if (quantity <= free) return
  const values = {
    member: member.details.id,
    quantity: { quantity, unit: rules.unit },
    free: { quantity: free, unit: rules.unit },
  }
  refuse('holdings-exceeded', values, rules.id)
}

/** NUM-4. Within this bound price × quantity is exact as a number. */
export function requireValueInBounds(price: Grosze, quantity: number): void {
  if (price * quantity <= BOUNDS.valueGrosze * 1000) return
  refuse('value-too-high', { value: { money: printMoney(BigInt(price) * BigInt(quantity) + 999n) } })
}
