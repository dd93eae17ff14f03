import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { SessionHours } from '../records/supervision.ts'
import type { IsoDate } from '../time.ts'
import type { DayKind, Market } from '../vocabulary.ts'
import { view } from './endpoint.ts'

/** What the Board did to the session of some instruments (HALT-6). */
export interface SessionChange {
  instruments: string[]
  /** Null if it is cancelled. */
  hours: SessionHours | null
}

export interface MarketDate {
  kind: DayKind
  /** What TIM-2 and TIM-3 alone would make it. */
  usualKind: DayKind
  changes: SessionChange[]
}

export interface CalendarDate {
  date: IsoDate
  markets: Record<Market, MarketDate>
}

export interface CalendarMonth {
  dates: CalendarDate[]
  isYearPublished: boolean
}

/** The month that `date` lies in. */
export const calendarView = view('calendar', z.strictObject({ date })).returning<CalendarMonth>()
