import { LayoutDashboard } from 'lucide-react'
import { lazy } from 'react'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

export default defineScreen({
  route: 'today',
  title: m('Today', 'Dziś'),
  icon: LayoutDashboard,
  group: 'session',
  order: 10,
  component: lazy(() => import('./page.tsx')),
})
