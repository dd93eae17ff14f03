import { z } from 'zod'
import { printGrosze } from '../money.ts'
import { GOOD_FRIDAY, WEEKDAYS, type Terms } from '../records/amendments.ts'
import { formatTimeOfDay } from '../text/format.ts'
import { isDate } from '../time.ts'
import { RULEBOOK_IDS } from '../vocabulary.ts'
import { anyListOf, command, date, id, listOf, market, percent, quantity, text, timeOfDay } from './fields.ts'

/** With at most this many, every weekday still has days that are no holiday, so a next session is always found. */
const MOST_HOLIDAYS = 100
const LEAP_YEAR = 2024

const weekday = z.enum(WEEKDAYS)
const holiday = z
  .string('field-holiday')
  .refine((day) => day === GOOD_FRIDAY || isDate(`${LEAP_YEAR}-${day}`), 'field-holiday')
const upTo = (most: number, error: string): z.ZodInt => z.int(error).min(1, error).max(most, error)
const minutes = upTo(240, 'field-minutes')

/** AMD-1 */
export const termsSchema = z
  .strictObject({
    sessionDays: listOf(weekday),
    otcDays: anyListOf(weekday),
    holidays: anyListOf(holiday, MOST_HOLIDAYS),
    otcFrom: timeOfDay,
    otcTo: timeOfDay,
    suspensionHours: upTo(72, 'field-hours'),
    requestMinutes: minutes,
    statementMinutes: minutes,
    sessionStart: timeOfDay,
    sessionEnd: timeOfDay,
    entryFrom: timeOfDay,
    entryTo: timeOfDay,
    otcMinimum: quantity,
    codes: listOf(z.strictObject({ code: id, indexName: id.optional() })),
    staticBand: percent,
    dynamicBand: z.strictObject({ month: percent, quarter: percent, year: percent }).partial(),
    largestOrder: z.strictObject({ month: quantity, quarter: quantity, year: quantity }).partial(),
  })
  .partial()

/** Terms as a command writes them: `"10:00"`, `"1.50"`. */
export type TermsInput = z.input<typeof termsSchema>

const TIMES = ['otcFrom', 'otcTo', 'sessionStart', 'sessionEnd', 'entryFrom', 'entryTo'] as const

/** The reverse of {@link termsSchema}. */
export function printTerms(terms: Partial<Terms>): TermsInput {
  const { otcFrom: _a, otcTo: _b, sessionStart: _c, sessionEnd: _d, entryFrom: _e, entryTo: _f, ...plain } = terms
  const printed: TermsInput = plain
  for (const name of TIMES) if (terms[name] !== undefined) printed[name] = formatTimeOfDay(terms[name])
  if (terms.staticBand !== undefined) printed.staticBand = printGrosze(terms.staticBand)
  if (terms.dynamicBand)
    printed.dynamicBand = Object.fromEntries(
      Object.entries(terms.dynamicBand).map(([tenor, width]) => [tenor, printGrosze(width)]),
    )
  return printed
}

export const amendmentCommands = [
  command('amendment.record', {
    id,
    market,
    rulebook: z.enum(RULEBOOK_IDS).optional(),
    from: date,
    announcedOn: date.optional(),
    reason: text,
    set: termsSchema,
  }),
  command('amendment.withdraw', { id, reason: text }),
  /** The chair has read what changes on that date. */
  command('amendment.note', { market, from: date }),
] as const
