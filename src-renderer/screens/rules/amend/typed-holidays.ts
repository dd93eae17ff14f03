import { readTypedDate } from '#renderer/kit/fields/typed.ts'

const LEAP_YEAR = '2024'

/** `31.12, 2.05` as `05-02,12-31`. A date with a year is null, since these are days off in every year. */
export function readTypedHolidays(text: string): string | null {
  const days = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((day) => (/^\d{1,2}[./]\d{1,2}\.?$/.test(day) ? readTypedDate(day, LEAP_YEAR)?.slice(5) : undefined))
  return days.length === 0 || days.includes(undefined) ? null : [...new Set(days)].map(String).toSorted().join(',')
}
