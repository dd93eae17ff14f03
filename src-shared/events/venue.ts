import type { Amount, Grosze } from '../money.ts'
import type { AccountKind } from '../records/accounts.ts'
import type { Stamp } from '../records/stamp.ts'
import type { Listing, Member, MemberDetails, Scan, VenueProfile } from '../records/venue.ts'
import type { IsoDate } from '../time.ts'
import type { DayKind, Market, Mode, Publication } from '../vocabulary.ts'
import type { Event } from './event.ts'

/** What one member's trades add to its limit and holdings (CLR-2). */
export interface Movement {
  member: string
  money: Amount
  rights: { instrument: string; quantity: number }[]
}

export type VenueLifeEvent =
  | Event<'venue.opened', { seed: string; name: string; mode: Mode }>
  | Event<'venue.described', { changes: Partial<Omit<VenueProfile, 'mode'>> }>
  | Event<'day.began', { date: IsoDate; kinds: Record<Market, DayKind> }>
  | Event<'day.opened', { date: IsoDate; stamp: Stamp }>
  | Event<'day.closed', { date: IsoDate; stamp: Stamp }>
  | Event<'member.added', { member: Member }>
  | Event<'member.updated', { member: string; changes: Partial<MemberDetails> }>
  | Event<'member.accounts-set', { member: string; accounts: string[]; kinds?: AccountKind[] }>
  | Event<'instrument.listed', { listing: Listing }>
  | Event<'calendar.changed', { market: Market; date: IsoDate; day: DayKind; stamp: Stamp }>
  | Event<'calendar.published', { year: number }>
  | Event<'limit.set', { member: string; amount: Grosze }>
  | Event<'holding.set', { member: string; instrument: string; quantity: number }>
  | Event<'figures.confirmed'>
  | Event<
      'trades.handed-over',
      { market: Market; date: IsoDate; movements: Movement[]; atDayEnd: boolean; stamp: Stamp }
    >
  | Event<'results.published', { date: IsoDate; publication: Publication; stamp: Stamp }>
  | Event<'scan.attached', { scan: Scan }>
