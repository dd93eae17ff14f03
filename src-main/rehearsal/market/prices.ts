import { bandAround, referenceOf, staticBand, widthOf } from '#main/engine/futures/bands.ts'
import type { Instrument } from '#main/engine/state/state.ts'
import { auctionOutlook } from '#main/engine/trading/auction-price.ts'
import type { Grosze } from '#shared/money.ts'
import type { Band } from '#shared/records/trading.ts'
import { DAY, HOUR, MINUTE, type Instant } from '#shared/time.ts'
import { SeededRandom } from '../random.ts'
import { castInstrument, certificateIn, type Cast } from './cast.ts'

export const within = ([low, high]: Band, price: number): Grosze => Math.min(high, Math.max(low, Math.round(price)))

/** Wanders between -1 and 1, taking a new course once in each period. */
function wave(seed: string, code: string, period: number, at: Instant): number {
  const step = Math.floor(at / period)
  const height = (index: number): number => new SeededRandom(seed, code, period, index).between(-1, 1)
  const along = at / period - step
  return height(step) * (1 - along) + height(step + 1) * along
}

/** What the members believe that it is worth. It sets out from the venue's latest price. */
export function fairPrice(seed: string, cast: Cast, instrument: Instrument, at: Instant, swing: number): number {
  const { code, listing } = instrument
  const slow = (when: Instant | null): number => (when === null ? 0 : 0.03 * wave(seed, code, 6 * DAY, when))
  const quick = 0.008 * wave(seed, code, HOUR, at) + 0.003 * wave(seed, code, 9 * MINUTE, at)
  const drift = slow(at) - slow(cast.pricedAt) + swing * quick
  const price =
    castInstrument(cast, code)?.price ?? listing.contract?.firstReferencePrice ?? certificateIn(cast, code).price
  return price * (1 + (listing.contract ? drift / 2 : drift))
}

/** The price that orders gather around: the market's own, drawn a little towards the fair one. */
export function goingPrice(instrument: Instrument, fair: number): number {
  const { phase, rules, last } = instrument
  if (rules.product === 'certificates') return phase === 'continuous' && last !== null ? (last + fair) / 2 : fair
  if (phase === 'balancing') return auctionOutlook(instrument)?.prices[0] ?? referenceOf(instrument)
  return within(bandAround(referenceOf(instrument), 10), fair)
}

/** Everyday orders keep well inside both bands, so that only news starts balancing. */
export function limitFor(instrument: Instrument, price: number): Grosze {
  if (instrument.rules.product === 'certificates') return Math.max(1, Math.round(price))
  const rounded = Math.round(price / 5) * 5
  const near = instrument.phase === 'balancing' ? null : bandAround(referenceOf(instrument), widthOf(instrument) / 3)
  return within(staticBand(instrument), near ? within(near, rounded) : rounded)
}
