import { Check, ChevronLeft, ChevronRight, Megaphone } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  capitalised,
  Columns,
  COMMON,
  Loading,
  navigate,
  openDialog,
  Page,
  Panel,
  routeTo,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { calendarView } from '#shared/api/calendar.ts'
import { m } from '#shared/text/message.ts'
import { addMonths, isDate, type IsoDate } from '#shared/time.ts'
import { PaperButton } from '../papers/index.ts'
import './calendar.css'
import { DayDetails } from './day.tsx'
import { PublishYearDialog } from './dialogs.tsx'
import { Month } from './month.tsx'

const TEXT = {
  title: m('Calendar', 'Kalendarz'),
  previous: m('Previous month', 'Poprzedni miesiąc'),
  next: m('Next month', 'Następny miesiąc'),
  print: m('The year on paper', 'Rok do druku'),
  publish: m('Publish {year}…', 'Opublikuj rok {year}…'),
  published: m('{year} is published', 'Rok {year} opublikowany'),
}

const show = (date: IsoDate): void => navigate(routeTo(['calendar', date]), { replace: true })

export function CalendarPage({ path: [asked = ''] }: ScreenProps): ReactNode {
  const t = useT()
  const today = useToday()
  const date = isDate(asked) ? asked : today
  // Keeping the last month on the page keeps the keyboard's focus as it crosses into the next.
  const month = useView(calendarView, { date: `${date.slice(0, 8)}01` }, { keep: true })
  const first = month?.dates[0]?.date ?? date
  const year = Number(first.slice(0, 4))
  const chosen = month?.dates.find((day) => day.date === date)
  const name = new Date(first).toLocaleDateString(t.language, { month: 'long', year: 'numeric', timeZone: 'UTC' })
  const turning = (
    <>
      <Button small label={COMMON.today} onPress={() => show(today)} />
      <Button small iconOnly icon={ChevronLeft} label={TEXT.previous} onPress={() => show(addMonths(date, -1))} />
      <Button small iconOnly icon={ChevronRight} label={TEXT.next} onPress={() => show(addMonths(date, 1))} />
    </>
  )
  const publishing = month?.isYearPublished ? (
    <Badge tone="success" icon={Check} label={t(TEXT.published, { year })} />
  ) : (
    <Button
      writes
      icon={Megaphone}
      label={t(TEXT.publish, { year })}
      onPress={() => openDialog(<PublishYearDialog year={year} />)}
    />
  )
  return (
    <Page
      title={TEXT.title}
      actions={
        month && (
          <>
            <PaperButton paper="calendar" date={`${year}-01-01`} label={TEXT.print} />
            {publishing}
          </>
        )
      }
      fill
    >
      <Columns template="1fr max(232px,22%)" grow>
        <Panel title={capitalised(name)} actions={turning} flush>
          {month ? <Month dates={month.dates} chosen={date} onChoose={show} /> : <Loading />}
        </Panel>
        {chosen && <DayDetails day={chosen} />}
      </Columns>
    </Page>
  )
}
