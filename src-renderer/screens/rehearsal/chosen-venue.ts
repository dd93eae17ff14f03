import { useCallback, useEffect } from 'react'
import { create } from 'zustand'
import { request, useCurrentVenue, useFetched } from '#renderer/kit/index.ts'
import { venueOffersMethod, type RehearsedOn, type VenueOffer } from '#shared/api/rehearsal-venue.ts'

const useChoice = create<{ on: RehearsedOn | undefined }>(() => ({ on: undefined }))

/** The venue that the next drill or rehearsal is played on; undefined for the sample venue. */
export const chosenVenue = (): RehearsedOn | undefined => useChoice.getState().on
export const useChosenVenue = (): RehearsedOn | undefined => useChoice(({ on }) => on)
export const chooseVenue = (on: RehearsedOn | undefined): void => useChoice.setState({ on })

/** What can be chosen from here. A choice that is no longer among them goes back to the sample venue. */
export function useVenueOffers(): { offers: VenueOffer[]; chosen: VenueOffer | undefined } {
  const venue = useCurrentVenue(({ id }) => id)
  const { data, isWaiting } = useFetched(useCallback(() => request(venueOffersMethod, {}, venue), [venue]))
  const on = useChosenVenue()
  const chosen = data?.find(({ source }) => source === on?.source)
  useEffect(() => {
    if (!isWaiting && !chosen) chooseVenue(undefined)
  }, [isWaiting, chosen])
  return { offers: data ?? [], chosen }
}
