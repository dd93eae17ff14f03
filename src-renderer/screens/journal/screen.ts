import { ScrollText } from 'lucide-react'
import { lazy } from 'react'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

declare module '#renderer/shell/slots.tsx' {
  interface Slots {
    /** Buttons at the foot of one entry's dialog. */
    'journal-entry': { sequence: number }
  }
}

export default defineScreen({
  route: 'journal',
  title: m('Journal', 'Dziennik'),
  icon: ScrollText,
  group: 'office',
  order: 60,
  component: lazy(() => import('./page.tsx')),
})
