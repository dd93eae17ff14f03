import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { SessionDay } from '../records/supervision.ts'
import type { IsoDate } from '../time.ts'
import type { DayKind, Market } from '../vocabulary.ts'
import { view } from './endpoint.ts'

export interface MarketDate extends SessionDay {
  /** What TIM-2 and TIM-3 alone would make it. */
  usualKind: DayKind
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
