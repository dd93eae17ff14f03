import type { Grosze } from '../money.ts'
import type { FinalSettlement } from '../records/contracts.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Listing } from '../records/venue.ts'
import type { IsoDate } from '../time.ts'
import type { Event } from './event.ts'

export type ContractEvent =
  | Event<'index.recorded', { date: IsoDate; value: Grosze; stamp: Stamp }>
  | Event<'index.corrected', { date: IsoDate; value: Grosze; stamp: Reasoned }>
  | Event<'contract.settled', { settlement: FinalSettlement }>
  /** COR-3. With `leavesToday`, today's results no longer show it. */
  | Event<
      'listing.corrected',
      { before: Listing; listing: Listing; usualLastDay?: IsoDate | null; leavesToday: boolean; stamp: Reasoned }
    >
  /** Results up to `shownThrough` are past or already published, so they still show it. */
  | Event<'listing.voided', { listing: Listing; shownThrough: IsoDate; stamp: Reasoned }>
