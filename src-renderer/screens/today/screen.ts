import { LayoutDashboard } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

export const today: Screen = {
  route: 'today',
  title: m('Today', 'Dziś'),
  icon: LayoutDashboard,
  component: onDemand(() => import('./page.tsx'), 'TodayPage'),
}
