import { Undo2 } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import type { Duty } from '#shared/records/duties.ts'
import { m } from '#shared/text/message.ts'
import { openDelivery } from '../suspensions/index.ts'
import { WORDS } from './words.ts'

const toCase = ({ subject }: Duty): string => routeTo(['error-trades', subject])

export const errorTrades: Screen = {
  route: 'error-trades',
  title: WORDS.title,
  icon: Undo2,
  component: onDemand(() => import('./page.tsx'), 'ErrorTradesPage'),
  actions: [
    {
      title: m('Record a request to cancel trades…', 'Zapisz wniosek o anulowanie transakcji…'),
      keywords: m('error trade mistake annex 3', 'błędna transakcja pomyłka załącznik 3'),
      writes: true,
      target: async () => (await import('./request-dialog.tsx')).openRequest(),
    },
  ],
  duties: {
    'deliver-notice': (duty) => (duty.values.thing === 'case' ? () => openDelivery(duty) : undefined),
    'notify-parties': toCase,
    'collect-statements': toCase,
    'decide-case': toCase,
    'confirm-by-telephone': toCase,
  },
}
