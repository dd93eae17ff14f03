import type { Instrument } from '#main/engine/state/state.ts'
import type { Tenor } from '#shared/vocabulary.ts'
import { castInstrument, certificateIn, type Cast } from './cast.ts'

const IN_TENOR: Record<Tenor, number> = { month: 3, quarter: 1.5, year: 1 }

/** Undefined for a certificate. */
export const usualInterestIn = ({ listing: { contract } }: Instrument): number | undefined =>
  contract ? IN_TENOR[contract.tenor] : undefined

/** How often members turn to an instrument, beside the others. */
export const interestOf = (cast: Cast, instrument: Instrument): number =>
  castInstrument(cast, instrument.code)?.interest ??
  usualInterestIn(instrument) ??
  certificateIn(cast, instrument.code).interest
