import { CalendarDays } from 'lucide-react'
import { onDemand, openDialog, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { ChangeDayDialog } from './dialogs.tsx'

export const calendar: Screen = {
  route: 'calendar',
  title: m('Calendar', 'Kalendarz'),
  icon: CalendarDays,
  component: onDemand(() => import('./page.tsx'), 'CalendarPage'),
  actions: [
    {
      title: m('Change a day in the calendar…', 'Zmień dzień w kalendarzu…'),
      keywords: m('holiday session day off', 'święto dzień wolny sesyjny'),
      writes: true,
      target: () => openDialog(<ChangeDayDialog />),
    },
  ],
  duties: { 'publish-calendar': (duty) => routeTo(['calendar', `${duty.subject}-01-01`]) },
}
