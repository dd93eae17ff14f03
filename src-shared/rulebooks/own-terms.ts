import type { Terms } from '../records/amendments.ts'
import { timeOfDay } from '../time.ts'

// The figures that the Board can amend (AMD-1), as the rulebooks give them. A term that is absent cannot be set.
// Only `amendments/` may import them: everybody else asks for the rules of a date.

const certificates = { entryFrom: timeOfDay(9, 30), sessionStart: timeOfDay(11), sessionEnd: timeOfDay(13, 30) }

export const OWN_TERMS = {
  RPM: {
    sessionDays: ['tue', 'thu'],
    otcDays: ['mon', 'wed'],
    holidays: [],
    otcFrom: timeOfDay(9, 30),
    otcTo: timeOfDay(13, 30),
    suspensionHours: 12,
  },
  RIF: { sessionDays: ['mon', 'tue', 'wed', 'thu', 'fri'], holidays: [], requestMinutes: 15, statementMinutes: 15 },
  'ee-2017': { ...certificates, entryTo: timeOfDay(15), otcMinimum: 1_000_000, codes: [] },
  oze: { ...certificates, entryTo: timeOfDay(13, 30), otcMinimum: 1, codes: [] },
  'oze-legacy': { ...certificates, otcMinimum: 1 },
  'rif-2017': {
    sessionStart: timeOfDay(8),
    sessionEnd: timeOfDay(14),
    staticBand: 10_00,
    dynamicBand: { month: 3_00, quarter: 2_00, year: 1_50 },
    largestOrder: { month: 50, quarter: 25, year: 10 },
  },
} satisfies Record<string, Partial<Terms>>

/** OTC-5, PUB-2: these move with the end of the OTC window. The results are those for the parties. */
export const OWN_OTC_DEADLINES = { acceptanceBy: timeOfDay(14), resultsFrom: timeOfDay(14), resultsBy: timeOfDay(15) }
