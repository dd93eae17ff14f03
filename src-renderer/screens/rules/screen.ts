import { BookOpen } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { openEve } from './eve-dialog.tsx'

export const rules: Screen = {
  route: 'rules',
  title: m('Rules', 'Zasady'),
  icon: BookOpen,
  component: onDemand(() => import('./page.tsx'), 'RulesPage'),
  duties: { 'note-amendment': (duty) => () => openEve(duty) },
}
