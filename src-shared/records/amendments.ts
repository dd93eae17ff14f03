import type { IsoDate, TimeOfDay } from '../time.ts'
import type { Market, RulebookId, Tenor } from '../vocabulary.ts'
import type { Reasoned, Stamp } from './stamp.ts'

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri'] as const
export type Weekday = (typeof WEEKDAYS)[number]

export const GOOD_FRIDAY = 'good-friday'

export interface AddedCode {
  code: string
  indexName?: string
}

/** AMD-1: what an amendment can set. */
export interface Terms {
  sessionDays: Weekday[]
  otcDays: Weekday[]
  /** Besides those of TIM-2: `12-31`, or `good-friday`. */
  holidays: string[]
  otcFrom: TimeOfDay
  otcTo: TimeOfDay
  suspensionHours: number
  requestMinutes: number
  statementMinutes: number
  sessionStart: TimeOfDay
  sessionEnd: TimeOfDay
  entryFrom: TimeOfDay
  entryTo: TimeOfDay
  /** In rights; 1 is no minimum. */
  otcMinimum: number
  /** Besides the rulebook's own. */
  codes: AddedCode[]
  /** The bands are in hundredths of a percent. */
  staticBand: number
  dynamicBand: Partial<Record<Tenor, number>>
  largestOrder: Partial<Record<Tenor, number>>
}
export type TermName = keyof Terms

// oxfmt-ignore
export const MARKET_TERMS = [
  'sessionDays', 'otcDays', 'holidays', 'otcFrom', 'otcTo', 'suspensionHours', 'requestMinutes', 'statementMinutes',
] as const satisfies TermName[]
// oxfmt-ignore
const RULEBOOK_TERMS = [
  'entryFrom', 'sessionStart', 'sessionEnd', 'entryTo', 'otcMinimum', 'codes', 'staticBand', 'dynamicBand', 'largestOrder',
] as const satisfies TermName[]
export const TERM_NAMES = [...MARKET_TERMS, ...RULEBOOK_TERMS] as const

/** The amendment that a figure comes from. */
export interface Source {
  id: string
  /** What it is called: the resolution's reference, or without one the id. */
  resolution: string
  from: IsoDate
}

/** All that the rules in force depend on. Members are told no more than this. */
export interface RuleChange extends Source {
  market: Market
  /** Null for each of the market's rulebooks that has the terms. */
  rulebook: RulebookId | null
  set: Partial<Terms>
  withdrawn?: Reasoned | null
}

export interface Amendment extends RuleChange {
  announcedOn: IsoDate
  recorded: Reasoned
  withdrawn: Reasoned | null
  /** When the chair read what its date changes. */
  noted?: Stamp
}

/** A year's published calendar, which amendments have made untrue from a date on. */
export interface OutdatedCalendar {
  year: number
  from: IsoDate
}

/** Whose term it is. */
export type TermScope = Market | RulebookId

/** One figure's place in the rules. */
export interface TermPlace {
  scope: TermScope
  term: TermName
  tenor: Tenor | null
}

export type TermValue = number | readonly string[] | readonly AddedCode[]

export interface TermChange extends TermPlace {
  before: TermValue
  after: TermValue
}
