import type { VenueEvent } from '#shared/events/index.ts'
import type { SessionHours } from '#shared/records/supervision.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, daysBetween, instantAt, MINUTE, timeOfDay, type Instant, type IsoDate } from '#shared/time.ts'

const LONGEST_HALT_DAYS = 14
const SHORTEST_HALT = 2 * MINUTE
const FARTHEST_SESSION_DAYS = 180
const SHORTEST_SESSION = 30 * MINUTE
const WORKING_HOURS = { from: timeOfDay(7), to: timeOfDay(18) }
/** One MWh, or one toe. */
const SMALLEST_CAP = 1000

const TEXT = {
  farEnd: m(
    'Trading would be expected to resume only at {until}, {days} days from now.',
    'Obrót miałby zostać wznowiony dopiero {until}, za {days} dni.',
  ),
  nearEnd: m(
    'The suspension would end at {until}, less than two minutes from now.',
    'Zawieszenie skończyłoby się o {until}, za niecałe dwie minuty.',
  ),
  noLater: m(
    'The new time, {until}, is no later than the present one, {before}.',
    'Nowy termin, {until}, nie jest późniejszy od dotychczasowego, {before}.',
  ),
  farDate: m('{date} is more than half a year from now.', 'Do {date} zostało ponad pół roku.'),
  oddHour: m(
    '{time} is outside the exchange’s usual hours.',
    'Godzina {time} wypada poza zwykłym czasem pracy Giełdy.',
  ),
  shortSession: m(
    'The session would last less than half an hour: {start}–{end}.',
    'Sesja trwałaby krócej niż pół godziny: {start}–{end}.',
  ),
  tinyCap: m(
    'The cap is counted in rights: {cap} is less than 1 MWh or 1 toe, and would stop nearly every order.',
    'Wolumen podaje się w prawach: {cap} to mniej niż 1 MWh albo 1 toe, co zatrzyma niemal każde zlecenie.',
  ),
}

type Warnings = (Sentence | false)[]

/** `before` is the end that an extension replaces. */
export function suspensionWarnings(events: VenueEvent[], before: Instant | null = null): Warnings {
  const event = events.find((one) => one.type === 'suspension.imposed' || one.type === 'suspension.extended')
  const until = event && ('until' in event ? event.until : event.suspension.until)
  if (!event || !until) return []
  const days = daysBetween(dateOf(event.at), dateOf(until))
  return [
    days > LONGEST_HALT_DAYS && sentence(TEXT.farEnd, { until: { dateTime: until }, days }),
    until - event.at < SHORTEST_HALT && sentence(TEXT.nearEnd, { until: { time: until } }),
    before !== null &&
      until <= before &&
      sentence(TEXT.noLater, { until: { dateTime: until }, before: { dateTime: before } }),
  ]
}

export const dateWarning = (today: IsoDate, date: IsoDate | undefined): Sentence | false =>
  date !== undefined && daysBetween(today, date) > FARTHEST_SESSION_DAYS && sentence(TEXT.farDate, { date: { date } })

/** `hoursOf` gives an instrument's hours before the move. */
export function hoursWarnings(
  events: VenueEvent[],
  hoursOf: (code: string) => SessionHours | null | undefined,
): Warnings {
  const moved = events.find((event) => event.type === 'session.moved')
  if (!moved) return []
  // An amendment may have put the session itself outside the working hours.
  const planned = moved.instruments.flatMap((code) => hoursOf(code) ?? [])
  const from = Math.min(instantAt(moved.date, WORKING_HOURS.from), ...planned.map(({ start }) => start))
  const to = Math.max(instantAt(moved.date, WORKING_HOURS.to), ...planned.map(({ end }) => end))
  const isOdd = (time: Instant): boolean => time < from || time > to
  return [
    ...[moved.start, moved.end].map(
      (time) => time !== null && isOdd(time) && sentence(TEXT.oddHour, { time: { time } }),
    ),
    ...moved.instruments.map((code) => {
      const start = moved.start ?? hoursOf(code)?.start ?? -Infinity
      const end = moved.end ?? hoursOf(code)?.end ?? Infinity
      return (
        end - start < SHORTEST_SESSION && sentence(TEXT.shortSession, { start: { time: start }, end: { time: end } })
      )
    }),
  ]
}

export const capWarning = (rights: number | undefined): Sentence | false =>
  rights !== undefined && rights < SMALLEST_CAP && sentence(TEXT.tinyCap, { cap: rights })
