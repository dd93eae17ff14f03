import type { ReactNode } from 'react'
import { routeTo, useIsLive, useIsWritable, useT, useView } from '#renderer/kit/index.ts'
import { Reminder } from '#renderer/shell/reminder.tsx'
import { unwrittenReportsView } from '#shared/api/day.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  title: m('Write the reports of {date}', 'Zapisz raporty z {date}'),
  line: m(
    'The day is closed, but Parkiet has no record that they were written.',
    'Dzień jest zamknięty, ale Parkiet nie odnotował zapisania raportów.',
  ),
  go: m('Go to: {title}', 'Przejdź: {title}'),
}

/** In "Needs you", one day at a time: nobody looks at a closed day's checklist again. */
export function UnwrittenReports(): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const isWritable = useIsWritable()
  const date = useView(unwrittenReportsView, isLive && isWritable ? {} : null)?.[0]
  if (!date) return null
  const title = t(TEXT.title, { date: { date } })
  return (
    <Reminder tone="warning" title={title} line={TEXT.line} go={t(TEXT.go, { title })} route={routeTo(['day', date])} />
  )
}
