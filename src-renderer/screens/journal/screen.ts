import { ScrollText } from 'lucide-react'
import { lazy } from 'react'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { openTimeTravel } from '../time-travel/travel-dialog.tsx'

export default defineScreen({
  route: 'journal',
  title: m('Journal', 'Dziennik'),
  icon: ScrollText,
  group: 'office',
  order: 60,
  component: lazy(() => import('./page.tsx')),
  actions: [{ title: m('Time travel…', 'Podróż w czasie…'), target: () => openTimeTravel() }],
})
