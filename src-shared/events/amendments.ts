import type { Amendment, OutdatedCalendar } from '../records/amendments.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { IsoDate } from '../time.ts'
import type { DayKind, Market } from '../vocabulary.ts'
import type { Event } from './event.ts'

export interface AmendmentEffects {
  /** Today's new kind. It can change only while the market has no instrument (AMD-3). */
  todayBecomes?: DayKind
  /** All that are now so. */
  outdatedCalendars: OutdatedCalendar[]
}

export type AmendmentEvent =
  | Event<'amendment.recorded', AmendmentEffects & { amendment: Amendment }>
  | Event<
      'amendment.withdrawn',
      AmendmentEffects & { id: string; resolution: string; market: Market; from: IsoDate; stamp: Reasoned }
    >
  | Event<'amendment.noted', { market: Market; from: IsoDate; stamp: Stamp }>
