import type { Language } from '#shared/text/message.ts'
import { addMonths, datesBetween, lastOfMonth, weekdayOf, type IsoDate } from '#shared/time.ts'

export interface MonthGrid {
  name: string
  weekdays: string[]
  /** Six weeks from Monday, with null outside the month. */
  weeks: (IsoDate | null)[][]
}

const WEEKDAYS: Record<Language, string[]> = {
  en: ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'],
  pl: ['Pn', 'Wt', 'Śr', 'Cz', 'Pt', 'So', 'Nd'],
}

export function monthGrids(language: Language, year: number): MonthGrid[] {
  const names = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' })
  return Array.from({ length: 12 }, (_, month) => {
    const first = addMonths(`${year}-01-01`, month)
    const dates = datesBetween(first, lastOfMonth(first))
    const name = names.format(new Date(first))
    const weekOf = (week: number): (IsoDate | null)[] =>
      WEEKDAYS.en.map((_name, day) => dates[week * 7 + day + 1 - weekdayOf(first)] ?? null)
    return {
      name: name.charAt(0).toUpperCase() + name.slice(1),
      weekdays: WEEKDAYS[language],
      weeks: [0, 1, 2, 3, 4, 5].map(weekOf),
    }
  })
}
