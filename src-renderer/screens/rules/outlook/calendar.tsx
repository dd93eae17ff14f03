import type { ReactNode } from 'react'
import { classes, Columns, useT, weekdayName } from '#renderer/kit/index.ts'
import { OVERVIEW_WORDS } from '#shared/amendments/overview.ts'
import type { Outlook, OutlookDay } from '#shared/api/rules.ts'
import { formatDate } from '#shared/text/format.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { yearOf, type IsoDate } from '#shared/time.ts'
import type { DayKind } from '#shared/vocabulary.ts'
import { Section } from './section.tsx'

const MOST_NAMED = 6
const TEXT = {
  title: m('The calendar', 'Kalendarz'),
  titleOf: m('The calendar, {years}', 'Kalendarz, {years}'),
  changed: m('Days that change within a year: {count}', 'Dni, które zmienią się w ciągu roku: {count}'),
  kept: m(
    'These days were set by a decision, and stay so: {dates}.',
    'Te dni ustalono osobną decyzją i tak pozostaną: {dates}.',
  ),
}
const MARKS: Record<DayKind, Message> = {
  session: m('sess.', 'sesja'),
  otc: m('OTC', 'OTC'),
  business: m('–', '–'),
  holiday: m('off', 'wolne'),
}

const named = (dates: readonly IsoDate[]): string => dates.map(formatDate).join(', ')

function Weeks({ days, side }: { days: readonly OutlookDay[]; side: 'before' | 'after' }): ReactNode {
  const t = useT()
  return (
    <figure className="rules-weeks" aria-label={t(OVERVIEW_WORDS[side])}>
      <figcaption>{t(OVERVIEW_WORDS[side])}</figcaption>
      {days.slice(0, 5).map(({ date }) => (
        <small key={date} aria-hidden>
          {weekdayName(t.language, date)}
        </small>
      ))}
      {days.map((day) => (
        <span
          key={day.date}
          className={classes(`rules-${day[side]}`, side === 'after' && day.before !== day.after && 'rules-changed')}
        >
          <time dateTime={day.date}>{formatDate(day.date).slice(0, 5)}</time> {t(MARKS[day[side]])}
        </span>
      ))}
    </figure>
  )
}

export function CalendarOutlook({ calendar: { weeks, changed, kept } }: Pick<Outlook, 'calendar'>): ReactNode {
  const t = useT()
  if (changed.length === 0 && kept.length === 0) return null
  // The first change may be most of a year away, and the days show no year.
  const years = [...new Set(weeks.map(({ date }) => yearOf(date)))].join('/')
  return (
    <Section title={years ? sentence(TEXT.titleOf, { years }) : TEXT.title}>
      {weeks.length > 0 && (
        <Columns>
          <Weeks days={weeks} side="before" />
          <Weeks days={weeks} side="after" />
        </Columns>
      )}
      <small className="muted">
        {t(TEXT.changed, { count: changed.length })}
        {changed.length > 0 && changed.length <= MOST_NAMED && ` (${named(changed)})`}.{' '}
        {kept.length > 0 && t(TEXT.kept, { dates: named(kept) })}
      </small>
    </Section>
  )
}
