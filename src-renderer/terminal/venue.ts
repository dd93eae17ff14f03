import { terminalVenueView, type TerminalListing, type TerminalVenue } from '#shared/api/terminal.ts'
import { amountInGrosze, type Amount, type Grosze } from '#shared/money.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { useView } from '../kit/index.ts'

export const useTerminalVenue = (): TerminalVenue | undefined => useView(terminalVenueView, {})

export function useListingOf(): (code: string | undefined) => TerminalListing | undefined {
  const instruments = useTerminalVenue()?.instruments
  return (code) => instruments?.find((listing) => listing.code === code)
}

export function useUnitOf(): (code: string) => Unit {
  const listingOf = useListingOf()
  return (code) => listingOf(code)?.unit ?? 'MWh'
}

export const groszeOf = (price: Amount): Grosze => Number(amountInGrosze(price))
