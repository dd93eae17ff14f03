import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Grosze } from '#shared/money.ts'
import type { Band } from '#shared/records/trading.ts'
import type { Values } from '#shared/text/translate.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { knownInstrument } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { decideAuction } from '../trading/auction-price.ts'
import { expirePhaseOrders } from '../trading/expiry.ts'
import { makeLocal } from '../trading/order-events.ts'
import { closeSession, setPhase } from '../trading/sessions.ts'
import { holdAuction } from '../trading/trades.ts'
import type { Handlers, Turn } from '../turn.ts'
import { plannedHours } from '../venue/calendar.ts'
import { bandAround, dynamicBand, HUNDRED_PERCENT, isInside, referenceOf, usualWidthOf, widthOf } from './bands.ts'

/** BAL-2 */
export function startBalancing(turn: Turn, instrument: Instrument): void {
  setPhase(turn, instrument, 'balancing')
  for (const order of instrument.book.resting(({ validity }) => validity === 'timed')) makeLocal(turn, order, 'BAL-2')
  expirePhaseOrders(turn, instrument, 'BAL-2')
}

/** BAL-6 */
export function isPastClose(state: State, instrument: Instrument): boolean {
  return instrument.phase === 'balancing' && state.now >= plannedHours(state, instrument, state.today).end
}

const priceAndBand = (price: Grosze, [low, high]: Band): Values => ({
  price: { money: price },
  low: { money: low },
  high: { money: high },
})

export const balancingHandlers: Handlers<'balancing.end'> = {
  /** BAL-3 to BAL-5 */
  'balancing.end'(turn, command) {
    const { state } = turn
    const { reference, width } = command
    const instrument = knownInstrument(state, command.instrument, 'RIF')
    const { code, rules } = instrument
    requireAuthority(command, ['chair'], 'balancing-authority', rules.id)
    if (width === HUNDRED_PERCENT) refuse('width-too-wide', {}, rules.id)
    if (instrument.phase !== 'balancing') refuse('not-balancing', { instrument: code }, rules.id)
    if (instrument.suspensions > 0) refuse('balancing-suspended', { instrument: code }, rules.id)

    const auction = decideAuction(state, instrument)
    if (auction) {
      const amended = resolutionsOf(instrument.width === null ? usualWidthOf(instrument) : null)
      const inForce = dynamicBand(instrument)
      if (width !== undefined && isInside(inForce, auction.price))
        refuse('width-not-needed', { ...priceAndBand(auction.price, inForce), ...amended }, rules.id)
      const band = bandAround(reference ?? referenceOf(instrument), width ?? widthOf(instrument))
      if (!isInside(band, auction.price))
        refuse(
          'balancing-outside-band',
          { ...priceAndBand(auction.price, band), ...(width === undefined && amended) },
          rules.id,
        )
    }

    if (reference !== undefined) turn.emit({ type: 'reference.set', at: turn.now, instrument: code, reference })
    if (width !== undefined) turn.emit({ type: 'band.widened', at: turn.now, instrument: code, width })
    holdAuction(turn, instrument, 'balancing', auction)
    expirePhaseOrders(turn, instrument, 'BAL-2')
    if (isPastClose(state, instrument)) closeSession(turn, instrument)
    else setPhase(turn, instrument, 'continuous')
  },
}
