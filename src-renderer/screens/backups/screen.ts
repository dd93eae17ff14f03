import { DatabaseBackup } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import { defineScreen } from '#renderer/shell/screen.ts'
import { WORDS } from './words.ts'

export default defineScreen({
  route: 'backups',
  title: WORDS.title,
  icon: DatabaseBackup,
  group: 'setup',
  order: 40,
  component: onDemand(() => import('./page.tsx')),
})
