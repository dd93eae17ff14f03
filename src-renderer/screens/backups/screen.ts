import { DatabaseBackup } from 'lucide-react'
import { lazy } from 'react'
import { defineScreen } from '#renderer/shell/screen.ts'
import { WORDS } from './words.ts'

export default defineScreen({
  route: 'backups',
  title: WORDS.title,
  icon: DatabaseBackup,
  group: 'setup',
  order: 40,
  component: lazy(() => import('./page.tsx')),
})
