import { LayoutDashboard } from 'lucide-react'
import { COMMON, onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'

export const today: Screen = {
  route: 'today',
  title: COMMON.today,
  icon: LayoutDashboard,
  component: onDemand(() => import('./page.tsx'), 'TodayPage'),
}
