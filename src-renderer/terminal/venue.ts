import { terminalVenueView, type TerminalListing, type TerminalVenue } from '#shared/api/terminal.ts'
import { amountInGrosze, type Amount, type Grosze } from '#shared/money.ts'
import type { MemberAccount } from '#shared/records/accounts.ts'
import { unitsOf, type UnitOf } from '#shared/story/teller.ts'
import { useQuantityColumn, useView, type QuantityColumn, type Scale } from '../kit/index.ts'

export const useTerminalVenue = (): TerminalVenue | undefined => useView(terminalVenueView, {})

export const useOwnAccounts = (): MemberAccount[] => useTerminalVenue()?.member.registeredAccounts ?? []

export function useUnitOf(): UnitOf {
  return unitsOf(useTerminalVenue()?.instruments ?? [])
}

export const scaleOf = (listing: TerminalListing | undefined): Scale => ({
  unit: listing?.unit,
  hours: listing?.deliveryHours,
})

/** For rows that name their instrument. */
export const useQuantityColumnAmong = <Row extends { instrument: string }>(
  listings: TerminalListing[] | undefined,
): QuantityColumn<Row> =>
  useQuantityColumn<Row>(({ instrument }) => scaleOf(listings?.find(({ code }) => code === instrument)))

export const useOwnQuantityColumn = <Row extends { instrument: string }>(): QuantityColumn<Row> =>
  useQuantityColumnAmong(useTerminalVenue()?.instruments)

export const groszeOf = (price: Amount): Grosze => Number(amountInGrosze(price))
