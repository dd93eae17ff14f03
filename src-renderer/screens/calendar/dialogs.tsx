import type { ReactNode } from 'react'
import { Columns, COMMON, DateField, DecisionDialog, RadioField, useForm, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { IsoDate } from '#shared/time.ts'
import { DAY_KINDS, MARKETS, type DayKind, type Market } from '#shared/vocabulary.ts'

const TEXT = {
  changeTitle: m('Change a day', 'Zmiana dnia w kalendarzu'),
  change: m('Change the day', 'Zmień dzień'),
  changed: m('The calendar is changed.', 'Kalendarz został zmieniony.'),
  date: m('Date', 'Data'),
  kind: m('It becomes', 'Nowy rodzaj dnia'),
  publishTitle: m('Publish the calendar for {year}', 'Publikacja kalendarza na rok {year}'),
  publish: m('Record it as published', 'Zapisz jako opublikowany'),
}

export function ChangeDayDialog(given: { market?: Market; date?: IsoDate }): ReactNode {
  const form = useForm<{ market: Market; date?: IsoDate; day?: DayKind }>({
    market: given.market ?? 'RPM',
    date: given.date,
  })
  const { market, date, day } = form.values
  return (
    <DecisionDialog
      title={TEXT.changeTitle}
      confirm={TEXT.change}
      done={TEXT.changed}
      by={market === 'RPM' ? ['board', 'officer'] : 'board'}
      command={date && day ? { cmd: 'calendar.set', market, date, day } : null}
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
