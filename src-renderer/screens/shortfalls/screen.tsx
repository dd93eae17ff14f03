import { PackageMinus } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import type { Duty } from '#shared/records/duties.ts'
import { m } from '#shared/text/message.ts'
import { openRecordShortfall } from './shortfall-dialogs.tsx'

const toCase = ({ subject, values: { shortfall } }: Duty): string =>
  routeTo(typeof shortfall === 'string' ? ['shortfalls', shortfall, subject] : ['shortfalls', subject])

export const shortfalls: Screen = {
  route: 'shortfalls',
  title: m('Shortfalls', 'Niedobory'),
  icon: PackageMinus,
  component: onDemand(() => import('./page.tsx'), 'ShortfallsPage'),
  actions: [
    {
      title: m('Record a shortfall…', 'Zapisz niedobór…'),
      keywords: m('missing rights', 'brak praw'),
      writes: true,
      target: openRecordShortfall,
    },
    {
      title: m('Additional TPR', 'Dodatkowa TPR'),
      keywords: m('request shortfall', 'wniosek niedobór'),
      target: routeTo('shortfalls'),
    },
  ],
  duties: { 'cover-shortfall': toCase, 'get-tpr-agreement': toCase, 'get-tpr-decision': toCase, 'execute-tpr': toCase },
}
