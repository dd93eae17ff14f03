import { Temporal } from 'temporal-polyfill'

/** Epoch milliseconds. */
export type Instant = number
/** `2017-06-13`. Dates compare as text. */
export type IsoDate = string
/** Milliseconds after midnight on a Warsaw wall clock. */
export type TimeOfDay = number

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export const timeOfDay = (hours: number, minutes = 0): TimeOfDay => hours * HOUR + minutes * MINUTE

/** Zone and date conversions cost microseconds each, and a venue asks for the same few again and again. */
function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined) {
      if (known.size >= 4096) known.clear()
      known.set(key, (value = compute(key)))
    }
    return value
  }
}

const offsetInHour = remembered(
  (hour: number) =>
    Temporal.Instant.fromEpochMilliseconds(hour * HOUR).toZonedDateTimeISO('Europe/Warsaw').offsetNanoseconds / 1e6,
)
const offsetAt = (instant: Instant): number => offsetInHour(Math.floor(instant / HOUR))
const dateOfDayNumber = remembered((day: number) => new Date(day * DAY).toISOString().replace(/T.*/, ''))
const dayNumberOf = remembered((date: IsoDate) => Date.parse(date) / DAY)

export const dateOf = (instant: Instant): IsoDate => dateOfDayNumber(Math.floor((instant + offsetAt(instant)) / DAY))

export const timeOfDayOf = (instant: Instant): TimeOfDay => (instant + offsetAt(instant)) % DAY

/** An hour that occurs twice is the first; a skipped one is read as winter time. */
export function instantAt(date: IsoDate, time: TimeOfDay): Instant {
  const wallClock = dayNumberOf(date) * DAY + time
  const inSummer = wallClock - 2 * HOUR
  return offsetAt(inSummer) === 2 * HOUR ? inSummer : wallClock - HOUR
}

export const startOfSecond = (at: Instant): Instant => Math.floor(at / SECOND) * SECOND
export const startOfMinute = (at: Instant): Instant => at - (at % MINUTE)
/** People type whole minutes, and so do fax machines: 10:15 is not before 10:15:40. */
export const isInEarlierMinute = (typed: Instant, exact: Instant): boolean => typed < startOfMinute(exact)
/** In whole seconds, so that it agrees with its two ends as they are shown. */
export const shownSpan = (since: Instant, until: Instant): number => startOfSecond(until) - startOfSecond(since)
export const startOfDay = (date: IsoDate): Instant => instantAt(date, 0)
export const endOfDay = (date: IsoDate): Instant => instantAt(date, DAY)
export const addDays = (date: IsoDate, days: number): IsoDate => dateOfDayNumber(dayNumberOf(date) + days)
export const daysBetween = (from: IsoDate, to: IsoDate): number => dayNumberOf(to) - dayNumberOf(from)
export const addMonths = (date: IsoDate, months: number): IsoDate =>
  Temporal.PlainDate.from(date).add({ months }).toString()

/** 1 is Monday, 7 is Sunday. */
export const weekdayOf = (date: IsoDate): number => ((((dayNumberOf(date) + 3) % 7) + 7) % 7) + 1

/** Both ends are included. */
export function datesBetween(from: IsoDate, to: IsoDate): IsoDate[] {
  return Array.from({ length: daysBetween(from, to) + 1 }, (_, days) => addDays(from, days))
}

export const yearOf = (date: IsoDate): number => Number(date.slice(0, 4))
export const firstOfMonth = (date: IsoDate): IsoDate => `${date.slice(0, 7)}-01`
export const lastOfMonth = (date: IsoDate): IsoDate => addDays(addMonths(firstOfMonth(date), 1), -1)

/** People write 1900-01-01 for “long ago”, and 9999-12-31 for “never”. */
const DATE = /^(?:19\d\d|[2-9]\d{3})-\d\d-\d\d$/
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/
/** Times have a narrower range than dates, since the clock steps through every day up to one. */
const DATE_AND_TIME = /^((?:19[7-9]\d|2\d{3}).{6})T([\d:.]+)(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/

export function isDate(text: string): boolean {
  if (!DATE.test(text)) return false
  const day = dayNumberOf(text)
  return !Number.isNaN(day) && dateOfDayNumber(day) === text
}

/** Reads `09:30[:15[.250]]`. */
export function readTimeOfDay(text: string): TimeOfDay | null {
  if (!TIME.test(text)) return null
  const digit = (place: number): number => (place < text.length ? text.charCodeAt(place) - 48 : 0)
  const pair = (place: number): number => 10 * digit(place) + digit(place + 1)
  return timeOfDay(pair(0), pair(3)) + pair(6) * SECOND + 10 * pair(9) + digit(11)
}

/** Reads a scenario's time. One without a date falls on `today`, and cannot be read without it. */
export function readInstant(text: string, today: IsoDate | null): Instant | null {
  const bareTime = readTimeOfDay(text)
  if (bareTime !== null) return today === null ? null : instantAt(today, bareTime)
  const [, date = '', clock = '', offset] = DATE_AND_TIME.exec(text) ?? []
  const time = readTimeOfDay(clock)
  if (time === null || !isDate(date)) return null
  if (offset === undefined) return instantAt(date, time)
  const east = offset === 'Z' ? 0 : timeOfDay(Number(offset.slice(1, 3)), Number(offset.slice(3).replace(':', '')))
  return dayNumberOf(date) * DAY + time - (offset.startsWith('-') ? -east : east)
}

const padded = (value: number, width = 2): string => String(Math.floor(value)).padStart(width, '0')

/** `09:30:15.250` */
export function printTimeOfDay(time: TimeOfDay): string {
  return `${padded(time / HOUR)}:${padded((time / MINUTE) % 60)}:${padded((time / SECOND) % 60)}.${padded(time % SECOND, 3)}`
}

const secondPrinted = remembered((second: number) => {
  const instant = second * SECOND
  return {
    clock: `${dateOf(instant)}T${printTimeOfDay(timeOfDayOf(instant)).slice(0, -3)}`,
    offset: `+${padded(offsetAt(instant) / HOUR)}:00`,
  }
})
const MILLISECONDS = Array.from({ length: SECOND }, (_, milliseconds) => padded(milliseconds, 3))

/** `2017-06-13T11:00:00.000+02:00` */
export function printInstant(instant: Instant): string {
  const second = Math.floor(instant / SECOND)
  const { clock, offset } = secondPrinted(second)
  return clock + (MILLISECONDS[instant - second * SECOND] ?? '') + offset
}
