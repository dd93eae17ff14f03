import { BookOpen } from 'lucide-react'
import { lazy } from 'react'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

export default defineScreen({
  route: 'rules',
  title: m('Rules', 'Zasady'),
  icon: BookOpen,
  group: 'setup',
  order: 20,
  component: lazy(() => import('./page.tsx')),
})
