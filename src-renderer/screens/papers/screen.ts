import { FileText } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

const PRINT = m('print report paper pdf xlsx csv', 'drukuj raport dokument pdf xlsx csv')

export const papers: Screen = {
  route: 'papers',
  title: m('Papers', 'Dokumenty'),
  icon: FileText,
  component: onDemand(() => import('./page.tsx'), 'PapersPage'),
  actions: Object.entries({
    'session-results': m('Print the session’s results', 'Drukuj wyniki sesji'),
    trades: m('Print the list of trades', 'Drukuj wykaz transakcji'),
    'market-report': m('Print the market report', 'Drukuj raport rynkowy'),
    'member-activity': m('Print a member’s activity', 'Drukuj raport o aktywności członka'),
    protocol: m('Print the protocol of the day', 'Drukuj protokół dnia'),
    'member-statement': m('Print a member’s statement', 'Drukuj zestawienie dla członka'),
    inspection: m('Prepare an inspection file for KNF', 'Przygotuj akta do kontroli KNF'),
  }).map(([paper, title]) => ({ title, keywords: PRINT, target: routeTo(['papers', paper]) })),
}
