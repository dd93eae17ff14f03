import { ScanText } from 'lucide-react'
import { COMMON, onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

export const scans: Screen = {
  route: 'scans',
  title: COMMON.scans,
  icon: ScanText,
  under: 'papers',
  component: onDemand(() => import('./page.tsx'), 'ScansPage'),
  actions: [
    {
      title: m('Find a scan', 'Znajdź skan'),
      keywords: m('attachment fax PDF TIFF', 'załącznik faks PDF TIFF'),
      target: routeTo(['scans']),
    },
  ],
}
