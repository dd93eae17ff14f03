import { ScrollText } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { openTimeTravel } from '../time-travel/index.ts'
import { WORDS } from './words.ts'

export const journal: Screen = {
  route: 'journal',
  title: WORDS.title,
  icon: ScrollText,
  component: onDemand(() => import('./page.tsx'), 'JournalPage'),
  actions: [{ title: WORDS.travel, target: () => openTimeTravel() }],
}
