import { GOOD_FRIDAY } from '#shared/records/amendments.ts'
import { addDays, weekdayOf, yearOf, type IsoDate } from '#shared/time.ts'

/** Month and day, with the first year in which each was a day off. */
const FIXED_HOLIDAYS = new Map([
  ['01-01', 0],
  ['01-06', 2011],
  ['05-01', 0],
  ['05-03', 0],
  ['08-15', 0],
  ['11-01', 0],
  ['11-11', 0],
  ['12-24', 2025],
  ['12-25', 0],
  ['12-26', 0],
])
const CENTENARY_OF_INDEPENDENCE = '2018-11-12'

/** The Gregorian computus, by way of the epact. */
function easterSunday(year: number): IsoDate {
  const golden = year % 19
  const century = Math.floor(year / 100)
  const epact = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * golden + 15) % 30
  const fullMoon = addDays(`${year}-03-21`, epact === 29 || (epact === 28 && golden > 10) ? epact - 1 : epact)
  return addDays(fullMoon, 7 - (weekdayOf(fullMoon) % 7))
}

/** TIM-2 */
export function isPublicHoliday(date: IsoDate): boolean {
  const year = yearOf(date)
  if (year >= (FIXED_HOLIDAYS.get(date.slice(5)) ?? Infinity) || date === CENTENARY_OF_INDEPENDENCE) return true
  const easter = easterSunday(year)
  return date === addDays(easter, 1) || date === addDays(easter, 60)
}

/** Whether it is one of the further days off that the Board has named (AMD-1). */
export const isAmongHolidays = (date: IsoDate, holidays: readonly string[]): boolean =>
  holidays.includes(date.slice(5)) ||
  (holidays.includes(GOOD_FRIDAY) && date === addDays(easterSunday(yearOf(date)), -2))
