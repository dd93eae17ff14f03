import type { Amount, Grosze } from '../money.ts'
import type { AccountKind } from '../records/accounts.ts'
import type { FigureChange, Figures, NamedPart } from '../records/results.ts'
import type { Stamp } from '../records/stamp.ts'
import type { Listing, Member, MemberDetails, Scan, VenueProfile } from '../records/venue.ts'
import type { ClearingFigures } from '../records/duties.ts'
import type { IsoDate } from '../time.ts'
import type { DayKind, Market, Mode } from '../vocabulary.ts'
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
  | Event<'day.began', { date: IsoDate; kinds: Record<Market, DayKind>; cancelled?: Market[] }>
  | Event<'day.opened', { date: IsoDate; stamp: Stamp }>
  | Event<'day.closed', { date: IsoDate; stamp: Stamp }>
  | Event<'member.added', { member: Member }>
  | Event<'member.updated', { member: string; changes: Partial<MemberDetails> }>
  | Event<'member.accounts-set', { member: string; accounts: string[]; kinds?: AccountKind[] }>
  /** `usualLastDay` is there if the listing departs from it (INS-1). */
  | Event<'instrument.listed', { listing: Listing; usualLastDay?: IsoDate | null }>
  | Event<'calendar.changed', { market: Market; date: IsoDate; day: DayKind; stamp: Stamp }>
  | Event<'calendar.published', { year: number }>
  | Event<'limit.set', { member: string; amount: Grosze; single?: true }>
  | Event<'holding.set', { member: string; instrument: string; quantity: number; single?: true }>
  | Event<'figures.confirmed', { only?: ClearingFigures }>
  | Event<
      'trades.handed-over',
      { market: Market; date: IsoDate; movements: Movement[]; atDayEnd: boolean; stamp: Stamp }
    >
  /** Format 1 has neither `market` nor `figures`. With `changes`, it is a correction. */
  | Event<
      'results.published',
      NamedPart & { date: IsoDate; figures?: Figures; changes?: FigureChange[]; awaitsPage?: true; stamp: Stamp }
    >
  | Event<'results.posted', NamedPart & { date: IsoDate; release: number }>
  | Event<'scan.attached', { scan: Scan }>
