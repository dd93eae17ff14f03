import { CalendarRange } from 'lucide-react'
import { lazy } from 'react'
import { navigate, routeTo } from '#renderer/kit/index.ts'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { openIndex, openListing } from './dialogs.tsx'
import { openEndBalancing } from './end-balancing.tsx'
import { WORDS } from './words.ts'

export default defineScreen({
  route: 'contracts',
  title: WORDS.title,
  icon: CalendarRange,
  group: 'rif',
  order: 10,
  component: lazy(() => import('./page.tsx')),
  actions: [
    { title: WORDS.list, keywords: m('futures series', 'seria terminowy'), target: () => openListing() },
    { title: m('Record TGe24…', 'Zapisz TGe24…'), keywords: m('index', 'indeks'), target: () => openIndex() },
    {
      title: m('Set a daily settlement price', 'Ustal dzienny kurs rozliczeniowy'),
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
})
