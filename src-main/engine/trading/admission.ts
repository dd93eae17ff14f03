import type { Order, OrderTerms } from '#shared/records/trading.ts'
import type { ValidityWindow } from '#shared/rulebooks/rulebook.ts'
import type { Value } from '#shared/text/translate.ts'
import { instantAt, type IsoDate } from '#shared/time.ts'
import type { Validity } from '#shared/vocabulary.ts'
import { productOf } from '../products/index.ts'
import { refuse } from '../refuse.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'
import { requireUnblocked } from '../venue/members.ts'
import { requireModifiable, requireTrading } from './opening-hours.ts'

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
  productOf(instrument).admit(state, member, instrument, arrival, oldSelf)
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
  if (lastDate < state.today || (untilTime !== null && instantAt(lastDate, untilTime) <= state.now))
    refuse('order-expired', {}, instrument.rules.id)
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

export function arrivalOf(order: Order, quantity = order.remaining, price = order.price): Arrival {
  const { side, validity, untilDate, untilTime, onBehalf, day } = order
  return { side, price, validity, untilDate, untilTime, onBehalf, quantity, day }
}
