import { ScrollText } from 'lucide-react'
import { lazy } from 'react'
import { defineScreen } from '#renderer/shell/screen.ts'
import { openTimeTravel } from '../time-travel/travel-dialog.tsx'
import { WORDS } from './words.ts'

export default defineScreen({
  route: 'journal',
  title: WORDS.title,
  icon: ScrollText,
  group: 'office',
  order: 60,
  component: lazy(() => import('./page.tsx')),
  actions: [{ title: WORDS.travel, target: () => openTimeTravel() }],
})
