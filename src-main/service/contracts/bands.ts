import { isPastClose } from '#main/engine/futures/balancing.ts'
import {
  dynamicBand,
  isInside,
  referenceOf,
  settledPrice,
  staticBand,
  widthOf,
  widthToReach,
} from '#main/engine/futures/bands.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { decideAuction } from '#main/engine/trading/auction-price.ts'
import type { Bands } from '#shared/api/contracts.ts'

/** A tenth of a percent: a width that can be said on the telephone. */
const WIDTH_STEP = 10

export function bandsOf(state: State, instrument: Instrument): Bands {
  const { phase, phaseSince, suspensions, last } = instrument
  const reference = referenceOf(instrument)
  const dynamic = dynamicBand(instrument)
  const auction = phase === 'balancing' ? decideAuction(state, instrument) : null
  const outside = auction && !isInside(dynamic, auction.price) ? auction.price : null
  return {
    phase,
    since: phaseSince,
    suspended: suspensions > 0,
    last,
    reference,
    width: widthOf(instrument),
    dynamic,
    settled: settledPrice(instrument),
    static: staticBand(instrument),
    auction: auction && { price: auction.price, volume: auction.volume },
    proposal:
      outside === null
        ? null
        : { reference: outside, width: Math.ceil(widthToReach(reference, outside) / WIDTH_STEP) * WIDTH_STEP },
    isPastClose: isPastClose(state, instrument),
  }
}
