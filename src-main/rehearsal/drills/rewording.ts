import { isObject } from '#shared/commands/read.ts'
import { formatDate, formatTimeOfDay } from '#shared/text/format.ts'
import { addDays, DAY, isDate, MINUTE, readTimeOfDay, type TimeOfDay } from '#shared/time.ts'

/** How a drill's own words and commands change on another venue. */
export interface Rewording {
  names: ReadonlyMap<string, string>
  days: number
  time(time: TimeOfDay): TimeOfDay
}

const escaped = (text: string): string => text.replaceAll(/[^\p{L}\p{N}_ ]/gu, (sign) => `[${sign}]`)
const DATE_OR_TIME = String.raw`\d{4}-\d\d-\d\d(?:T\d\d:\d\d)?|\d\d\.\d\d\.\d{4}|\d\d?:\d\d`

function timeIn(text: string, { time }: Rewording): string {
  const read = readTimeOfDay(text.padStart(5, '0'))
  if (read === null || time(read) === read) return text
  return formatTimeOfDay(Math.min(DAY - MINUTE, Math.max(0, time(read))))
}

function wordIn(word: string, rewording: Rewording): string {
  const { names, days } = rewording
  const [, date = '', time] = /^(\d{4}-\d\d-\d\d)(?:T(.+))?$/.exec(word) ?? []
  if (isDate(date)) return addDays(date, days) + (time ? `T${timeIn(time, rewording)}` : '')
  const dotted = word.split('.').toReversed().join('-')
  return isDate(dotted) ? formatDate(addDays(dotted, days)) : (names.get(word) ?? timeIn(word, rewording))
}

/** Changes the codes, names, dates and times in every text of a value, at any depth. */
export function reworded<Value>(value: Value, rewording: Rewording): Value {
  const names = [...rewording.names.keys()].toSorted((a, b) => b.length - a.length).map(escaped)
  const words = new RegExp(
    String.raw`(?<![\p{L}\p{N}_])(?:${[...names, DATE_OR_TIME].join('|')})(?![\p{L}\p{N}_])`,
    'gu',
  )
  function change(part: unknown): unknown {
    if (typeof part === 'string') return part.replaceAll(words, (word) => wordIn(word, rewording))
    if (Array.isArray(part)) return part.map(change)
    return isObject(part) ? Object.fromEntries(Object.entries(part).map(([name, item]) => [name, change(item)])) : part
  }
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- only texts change, and stay texts
  return change(value) as Value
}
