import { terminalVenueView, type TerminalListing, type TerminalVenue } from '#shared/api/terminal.ts'
import { amountInGrosze, type Amount, type Grosze } from '#shared/money.ts'
import type { MemberAccount } from '#shared/records/accounts.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { useView } from '../kit/index.ts'

export const useTerminalVenue = (): TerminalVenue | undefined => useView(terminalVenueView, {})

export const useOwnAccounts = (): MemberAccount[] => useTerminalVenue()?.member.registeredAccounts ?? []

export const unitAmong =
  (listings: TerminalListing[] | undefined) =>
  (code: string): Unit =>
    listings?.find((listing) => listing.code === code)?.unit ?? 'MWh'

export const useUnitOf = (): ((code: string) => Unit) => unitAmong(useTerminalVenue()?.instruments)

export const groszeOf = (price: Amount): Grosze => Number(amountInGrosze(price))
