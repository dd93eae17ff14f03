import { venueView, type VenueOverview } from '#shared/api/core.ts'
import type { Listing, Member } from '#shared/records/venue.ts'
import { useView } from '../connection/index.ts'

/** The desk draws its screens only once this has come, so there it is undefined for no more than a moment. */
export const useVenue = (): VenueOverview | undefined => useView(venueView, {})

const NONE: readonly never[] = []

export const useMembers = (): readonly Member[] => useVenue()?.members ?? NONE
export const useInstruments = (): readonly Listing[] => useVenue()?.instruments ?? NONE
export const useMember = (id: string | null | undefined): Member | undefined =>
  useMembers().find((member) => member.id === id)
export const useInstrument = (code: string | null | undefined): Listing | undefined =>
  useInstruments().find((listing) => listing.code === code)
export const useIsLive = (): boolean => useVenue()?.profile.mode === 'live'
