import type { ReactNode } from 'react'
import { Columns, COMMON, DateField, DecisionDialog, RadioField, useForm, useT, useView } from '#renderer/kit/index.ts'
import { calendarView } from '#shared/api/calendar.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { firstOfMonth, yearOf, type IsoDate } from '#shared/time.ts'
import { DAY_KINDS, MARKETS, type DayKind, type Market } from '#shared/vocabulary.ts'

const TEXT = {
  changeTitle: m('Change a day', 'Zmiana dnia w kalendarzu'),
  change: m('Change the day', 'Zmień dzień'),
  changed: m('The calendar is changed.', 'Kalendarz został zmieniony.'),
  date: m('Date', 'Data'),
  kind: m('It becomes', 'Nowy rodzaj dnia'),
  published: m(
    'The calendar for {year} is already published, with {date} as: {kind}. Members rely on it, so publish the changed one.',
    'Kalendarz na rok {year} jest już opublikowany, a {date} to w nim {kind}. Członkowie na nim polegają, więc opublikuj zmieniony.',
  ),
  staysCancelled: m(
    'The Board has cancelled this date’s session in {instruments}. It stays cancelled until it is restored.',
    'Zarząd odwołał sesję z tego dnia na {instruments}. Pozostanie odwołana, dopóki nie zostanie przywrócona.',
  ),
  publishTitle: m('Publish the calendar for {year}', 'Publikacja kalendarza na rok {year}'),
  publish: m('Record it as published', 'Zapisz jako opublikowany'),
}

export function ChangeDayDialog(given: { market?: Market; date?: IsoDate }): ReactNode {
  const form = useForm<{ market: Market; date?: IsoDate; day?: DayKind }>({
    market: given.market ?? 'RPM',
    date: given.date,
  })
  const { market, date, day } = form.values
  const t = useT()
  const month = useView(calendarView, date ? { date: firstOfMonth(date) } : null)
  const before = month?.dates.find((one) => one.date === date)?.markets[market]
  const cancelled = before?.changes.flatMap(({ kind, instruments }) => (kind === 'cancelled' ? instruments : [])) ?? []
  const warnings = before && [
    month?.isYearPublished &&
      day !== before.kind &&
      t(TEXT.published, {
        year: yearOf(before.date),
        date: { date: before.date },
        kind: { term: `day.${before.kind}` },
      }),
    day === 'session' && cancelled.length > 0 && t(TEXT.staysCancelled, { instruments: cancelled.join(', ') }),
  ]
  return (
    <DecisionDialog
      title={TEXT.changeTitle}
      confirm={TEXT.change}
      done={TEXT.changed}
      by={market === 'RPM' ? ['board', 'officer'] : 'board'}
      warnings={warnings}
      command={date && day && before ? { cmd: 'calendar.set', market, date, day } : null}
    >
      <Columns>
        <DateField label={TEXT.date} isRequired autoFocus={!given.date} {...form.field('date')} />
        <RadioField
          label={COMMON.market}
          layout="segments"
          options={MARKETS.map((value) => ({ value, label: value }))}
          {...form.field('market')}
        />
      </Columns>
      <RadioField
        label={TEXT.kind}
        isRequired
        autoFocus={!!given.date}
        options={DAY_KINDS.map((value) => ({
          value,
          label: TERMS[`day.${value}`],
          isDisabled: value === 'otc' && market === 'RIF',
        }))}
        {...form.field('day')}
      />
    </DecisionDialog>
  )
}

export function PublishYearDialog({ year }: { year: number }): ReactNode {
  const t = useT()
  return (
    <DecisionDialog
      title={t(TEXT.publishTitle, { year })}
      confirm={TEXT.publish}
      command={{ cmd: 'calendar.publish', year }}
    />
  )
}
