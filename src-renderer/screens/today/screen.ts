import { LayoutDashboard } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

export default defineScreen({
  route: 'today',
  title: m('Today', 'Dziś'),
  icon: LayoutDashboard,
  group: 'session',
  order: 10,
  component: onDemand(() => import('./page.tsx')),
})
