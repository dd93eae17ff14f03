import type { ReactNode } from 'react'
import { takenAt, typedAt, type Stamp } from '#shared/records/stamp.ts'
import { TYPED_AT } from '#shared/story/stamps.ts'
import { formatClock, formatDate, formatDateTime, formatTime } from '#shared/text/format.ts'
import { m, type Language } from '#shared/text/message.ts'
import { DAY, dateOf, HOUR, MINUTE, SECOND, type Instant, type IsoDate } from '#shared/time.ts'
import { useNow, useToday } from '../stores/clock.ts'
import { NOTHING } from './figures.tsx'
import { useT } from './words.ts'

export const weekdayName = (language: Language, date: IsoDate, weekday: 'short' | 'long' = 'short'): string =>
  new Date(date).toLocaleDateString(language, { weekday, timeZone: 'UTC' })

interface TimeProps {
  at: Instant | null | undefined
  /** Always with seconds, so that a column lines up. */
  seconds?: boolean
  /** Always with its date; otherwise only if that is not today. */
  date?: boolean
}

/** Warsaw time. */
export function Time({ at, seconds, date }: TimeProps): ReactNode {
  const today = useToday()
  if (at === null || at === undefined) return NOTHING
  const day = date || dateOf(at) !== today ? `${formatDate(dateOf(at))} ` : ''
  return <time title={formatDateTime(at)}>{day + (seconds ? formatClock(at) : formatTime(at))}</time>
}

/** Follows a step's own time, which is `beside`. */
export function TypedAt({ at, beside }: Record<'at' | 'beside', Instant | null | undefined>): ReactNode {
  const t = useT()
  if (!at) return null
  return (
    <span className="muted">
      {' '}
      {t(TYPED_AT, { at: dateOf(at) === dateOf(beside ?? 0) ? { time: at } : { dateTime: at } })}
    </span>
  )
}

/** COR-4: a decision's own time, and the time of typing beside it where they differ. */
export function StampTime({ stamp, date }: { stamp: Stamp | null | undefined; date?: boolean }): ReactNode {
  if (!stamp) return NOTHING
  return (
    <>
      <Time at={takenAt(stamp)} date={date} />
      <TypedAt at={typedAt(stamp)} beside={takenAt(stamp)} />
    </>
  )
}

export function Day({ date, weekday }: { date: IsoDate | null | undefined; weekday?: boolean }): ReactNode {
  const { language } = useT()
  if (!date) return NOTHING
  return <time dateTime={date}>{(weekday ? `${weekdayName(language, date)} ` : '') + formatDate(date)}</time>
}

const DAYS = m(
  '{days, plural, one {# day} other {# days}}',
  '{days, plural, one {# dzień} few {# dni} many {# dni} other {# dnia}}',
)
const LATE = m('{span} late', '{span} po terminie')

/** Units are always written, since `04:12` could be taken for a time of day. */
export function Duration({ ms }: { ms: number }): ReactNode {
  return useSpan(ms)
}

function useSpan(ms: number): string {
  const t = useT()
  const whole = (unit: number, within = Infinity): number => Math.floor((ms % within) / unit)
  if (ms >= 2 * DAY) return t(DAYS, { days: whole(DAY) })
  if (ms >= HOUR) return `${whole(HOUR)} h` + (whole(MINUTE, HOUR) ? ` ${whole(MINUTE, HOUR)} min` : '')
  const seconds = `${String(whole(SECOND, MINUTE)).padStart(ms >= MINUTE ? 2 : 1, '0')} s`
  return ms >= MINUTE ? `${whole(MINUTE)} min ${seconds}` : seconds
}

export const SOON = 5 * MINUTE

/** The time left on the venue's clock. A deadline turns amber when near, and red once passed; a `plain` one never does. */
export function Countdown({ to, plain }: { to: Instant; plain?: boolean }): ReactNode {
  const t = useT()
  const left = to - useNow()
  const span = useSpan(plain ? Math.max(0, left) : Math.abs(left))
  const tone = left < 0 ? 'danger' : left <= SOON ? 'warning' : 'neutral'
  return (
    <time className={plain ? undefined : `countdown tone-${tone}`} title={formatDateTime(to)}>
      {left < 0 && !plain ? t(LATE, { span }) : span}
    </time>
  )
}

const WARSAW = m('Warsaw time', 'Czas warszawski')

/** The venue's date and time, for a top bar. */
export function Clock(): ReactNode {
  const t = useT()
  return (
    <div className="clock" title={t(WARSAW)}>
      <Day date={useToday()} weekday />
      <time role="timer" aria-label={t(WARSAW)}>
        {formatClock(useNow())}
      </time>
    </div>
  )
}
