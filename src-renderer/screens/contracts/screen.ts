import { CalendarRange } from 'lucide-react'
import { COMMON, navigate, onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { openEndBalancing } from './end-balancing.tsx'
import { openIndex } from './index-dialogs.tsx'
import { openListing } from './listing-dialog.tsx'
import { WORDS } from './words.ts'

export const contracts: Screen = {
  route: 'contracts',
  title: COMMON.contracts,
  icon: CalendarRange,
  component: onDemand(() => import('./page.tsx'), 'ContractsPage'),
  actions: [
    { title: WORDS.list, keywords: m('futures series', 'seria terminowy'), writes: true, target: () => openListing() },
    {
      title: m('Record TGe24…', 'Zapisz TGe24…'),
      keywords: m('index', 'indeks'),
      writes: true,
      target: () => openIndex(),
    },
    {
      title: m('Set a daily settlement price', 'Ustal dzienny kurs rozliczeniowy'),
      writes: true,
      target: routeTo('contracts', { tab: 'daily' }),
    },
  ],
  duties: {
    'end-balancing':
      ({ subject }) =>
      () => {
        navigate(routeTo(['markets', subject]))
        openEndBalancing(subject)
      },
    'record-index':
      ({ subject }) =>
      () =>
        openIndex(subject),
    'settle-contract': ({ subject }) => routeTo(['contracts', subject]),
    'list-contract':
      ({ subject }) =>
      () =>
        openListing(subject),
  },
}
