import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

const NOT_IN_RANGE = m(
  '{option} takes a whole number from {least} to {most}, not “{text}”.',
  'Opcja {option} przyjmuje liczbę całkowitą od {least} do {most}, a nie „{text}”.',
)

/** A parser for an option's value: `.option('--days <n>', description, wholeNumber('--days', 1, 365))`. */
export function wholeNumber(option: string, least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN
    if (value >= least && value <= most) return value
    throw new Problem(NOT_IN_RANGE, { option, least, most, text })
  }
}
