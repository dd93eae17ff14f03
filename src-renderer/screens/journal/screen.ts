import { ScrollText } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import { defineScreen } from '#renderer/shell/screen.ts'
import { openTimeTravel } from '../time-travel/travel-dialog.tsx'
import { WORDS } from './words.ts'

export default defineScreen({
  route: 'journal',
  title: WORDS.title,
  icon: ScrollText,
  group: 'office',
  order: 60,
  component: onDemand(() => import('./page.tsx')),
  actions: [{ title: WORDS.travel, target: () => openTimeTravel() }],
})
