import { DatabaseBackup } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { WORDS } from './words.ts'

export const backups: Screen = {
  route: 'backups',
  title: WORDS.title,
  icon: DatabaseBackup,
  component: onDemand(() => import('./page.tsx'), 'BackupsPage'),
}
