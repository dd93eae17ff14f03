import { BookOpen } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

export default defineScreen({
  route: 'rules',
  title: m('Rules', 'Zasady'),
  icon: BookOpen,
  group: 'setup',
  order: 20,
  component: onDemand(() => import('./page.tsx')),
})
