import type { VenueEvent } from '#shared/events/index.ts'
import type { DutyKind, Owed } from '#shared/records/duties.ts'
import type { State } from '../state/state.ts'

/**
 * A duty that one record decides alone, whatever the time. Such records can pile up by the thousand, so each is looked
 * at only after an event that names it.
 */
export interface RecordDuty {
  kind: DutyKind
  /** The record that this event changes, if it is one of these. */
  subjectOf(event: VenueEvent): string | number | null
  /** Other records whose duty turns on that one. */
  relativesOf?(state: State, subject: string): string[]
  owedFor(state: State, subject: string): Owed | null
}
