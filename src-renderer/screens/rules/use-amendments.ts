import { useInstruments, useVenue } from '#renderer/kit/index.ts'
import type { Amendment } from '#shared/records/amendments.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'

const NONE: readonly Amendment[] = []

export const useAmendments = (): readonly Amendment[] => useVenue()?.amendments ?? NONE

/** AMD-3: the markets that have an instrument, whose rules can therefore change only from a later day. */
export function useListedMarkets(): Market[] {
  const listings = useInstruments()
  return MARKETS.filter((market) => listings.some((listing) => listing.market === market))
}
