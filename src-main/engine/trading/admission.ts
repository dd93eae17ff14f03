import type { Grosze } from '#shared/money.ts'
import type { Order, OrderTerms } from '#shared/records/trading.ts'
import type { Value } from '#shared/text/translate.ts'
import { instantAt, type IsoDate } from '#shared/time.ts'
import type { Validity } from '#shared/vocabulary.ts'
import { availableMoney, freeRights, requireMoney, requireRights, requireValueInBounds } from '../clearing/cover.ts'
import { plus } from '../clearing/whole.ts'
import { isInside, staticBand } from '../futures/bands.ts'
import { refuse } from '../refuse.ts'
import type { ValidityWindow } from '../rulebooks/rulebook.ts'
import type { Instrument, MemberState, MilliGrosze, State } from '../state/state.ts'
import { requireUnblocked } from '../venue/members.ts'
import { fillsFor, quantityOf } from './matching.ts'
import { requireModifiable, requireTrading } from './opening-hours.ts'
import { requireNoOwnCross } from './self-trade.ts'

/** An order as it would reach the market. */
export interface Arrival extends Pick<
  OrderTerms,
  'side' | 'price' | 'validity' | 'untilDate' | 'untilTime' | 'onBehalf'
> {
  quantity: number
  day: IsoDate | null
}

export const anyValidity = (validities: readonly Validity[]): Value => ({
  anyOf: validities.map((validity) => `validity.${validity}` as const),
})

/** ORD-3. `oldSelf` is the resting order that a modification replaces. */
export function requireAdmissible(
  state: State,
  member: MemberState,
  instrument: Instrument,
  arrival: Arrival,
  oldSelf: Order | null = null,
): void {
  if (arrival.onBehalf === null) requireUnblocked(member)
  if (oldSelf) requireModifiable(state, instrument)
  else requireTrading(state, instrument)
  const { validity } = arrival
  const window = instrument.rules.validities[validity]
  if (window && !isInValidityWindow(instrument, window))
    refuse('validity-not-now', { validity: { term: `validity.${validity}` }, window }, instrument.rules.id)
  requireUnexpired(state, instrument, arrival)
  requireUnrestricted(instrument, arrival)
  if (instrument.rules.futures) {
    requireInStaticBand(instrument, arrival.price)
    requireNoOwnCross(state, member, instrument, arrival)
  } else requireCover(member, instrument, arrival, oldSelf)
}

export function isInValidityWindow({ phase, session }: Instrument, window: ValidityWindow): boolean {
  if (window === 'sessionDay') return session !== null && session.stage !== 'closed'
  return window === 'open' || phase === (window === 'continuous' ? 'continuous' : 'pre-auction')
}

/** ORD-4, ORD-6 */
export function requireUnexpired(
  state: State,
  instrument: Instrument,
  { validity, untilDate, untilTime, day }: Arrival,
): void {
  const lastDate = untilDate ?? day
  if (validity === 'expiry' || lastDate === null) return
  if (
    (lastDate !== state.today && lastDate < state.today) ||
    (untilTime !== null && instantAt(lastDate, untilTime) <= state.now)
  )
    refuse('order-expired', {}, instrument.rules.id)
}

/** NUM-4, ORD-10: these hold for local and waiting orders too. */
export function requireSizeInBounds(
  { code, listing, rules }: Instrument,
  price: Grosze | null,
  quantity: number,
): void {
  if (rules.futures && listing.contract) {
    const most = rules.futures.largestOrder[listing.contract.tenor]
    if (quantity > most)
      refuse('order-too-large', { instrument: code, quantity, most: { quantity: most, unit: rules.unit } }, rules.id)
  } else if (price !== null) requireValueInBounds(price, quantity)
}

/** HALT-7 */
function requireUnrestricted({ code, restriction, rules }: Instrument, { quantity, validity }: Arrival): void {
  if (!restriction) return
  const { maxQuantity, validities } = restriction
  if (maxQuantity !== null && quantity > maxQuantity)
    refuse('restricted-quantity', { instrument: code, most: { quantity: maxQuantity, unit: rules.unit } }, rules.id)
  if (validities && !validities.includes(validity))
    refuse('restricted-validity', { instrument: code, allowed: anyValidity(validities) }, rules.id)
}

/** BAND-1 */
function requireInStaticBand(instrument: Instrument, price: Grosze | null): void {
  const band = staticBand(instrument)
  if (price === null || isInside(band, price)) return
  refuse(
    'outside-static-band',
    { price: { money: price }, low: { money: band[0] }, high: { money: band[1] } },
    instrument.rules.id,
  )
}

/** COV-2, COV-3 */
function requireCover(member: MemberState, instrument: Instrument, arrival: Arrival, oldSelf: Order | null): void {
  if (arrival.side === 'sell') {
    requireRights(member, instrument, arrival.quantity, freeRights(member, instrument.code) + (oldSelf?.remaining ?? 0))
    return
  }
  const released = oldSelf?.price ? oldSelf.price * oldSelf.remaining : 0
  const available = plus(availableMoney(member), released)
  const worth = arrival.price === null ? worthAtMarket(instrument, arrival) : arrival.price * arrival.quantity
  requireMoney(member, instrument, worth, available)
}

function worthAtMarket(instrument: Instrument, { quantity, validity }: Arrival): MilliGrosze {
  const fills = fillsFor(instrument, 'buy', null, quantity)
  if (validity === 'fok' && quantityOf(fills) < quantity) return 0
  return fills.reduce((sum, fill) => sum + BigInt(fill.price) * BigInt(fill.quantity), 0n)
}

export function arrivalOf({ side, price, validity, untilDate, untilTime, onBehalf, remaining, day }: Order): Arrival {
  return { side, price, validity, untilDate, untilTime, onBehalf, quantity: remaining, day }
}
