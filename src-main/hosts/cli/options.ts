import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { isDate, type IsoDate } from '#shared/time.ts'

const NOT_A_DATE = m(
  '{option} takes a date such as 2017-06-13, not “{text}”.',
  'Opcja {option} przyjmuje datę, np. 2017-06-13, a nie „{text}”.',
)
const NOT_IN_RANGE = m(
  '{option} takes a whole number from {least} to {most}, not “{text}”.',
  'Opcja {option} przyjmuje liczbę całkowitą od {least} do {most}, a nie „{text}”.',
)

/** Also as the desk and the papers write it: `13.06.2017`. */
export function readDate(option: string, text: string): IsoDate {
  const date = text.replace(/^(\d\d?)\.(\d\d?)\.(\d{4})$/, '$3-$2-$1').replaceAll(/-(?=\d\b)/g, '-0')
  if (!isDate(date)) throw new Problem(NOT_A_DATE, { option, text })
  return date
}

/** A parser for an option's value: `.option('--days <n>', description, wholeNumber('--days', 1, 365))`. */
export function wholeNumber(option: string, least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN
    if (value >= least && value <= most) return value
    throw new Problem(NOT_IN_RANGE, { option, least, most, text })
  }
}
