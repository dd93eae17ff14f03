import { ListChecks } from 'lucide-react'
import { onDemand, openDialog, routeTo } from '#renderer/kit/index.ts'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { MARKETS, PUBLICATIONS } from '#shared/vocabulary.ts'
import { HandOverDialog } from './hand-over-dialog.tsx'
import { PublishDialog } from './publish-dialog.tsx'

export default defineScreen({
  route: 'day',
  title: m('Open and close', 'Przebieg dnia'),
  icon: ListChecks,
  group: 'office',
  order: 10,
  component: onDemand(() => import('./page.tsx')),
  actions: [
    { title: m('Open the day', 'Otwórz dzień'), writes: true, target: routeTo('day') },
    {
      title: m('Close the day', 'Zamknij dzień'),
      keywords: m('reports', 'raporty'),
      writes: true,
      target: routeTo('day'),
    },
    {
      title: m('Hand trades over to the clearing house', 'Przekaż transakcje do Izby Rozliczeniowej'),
      writes: true,
      target: routeTo('day'),
    },
    { title: m('Publish results', 'Opublikuj wyniki'), writes: true, target: routeTo('day') },
    {
      title: m('The day’s results', 'Wyniki dnia'),
      keywords: m('index turnover', 'indeks obroty'),
      target: routeTo('day', { tab: 'results' }),
    },
  ],
  duties: {
    'get-figures': () => routeTo('day'),
    'hand-over': ({ subject }) => {
      const [name, date] = subject.split(' ')
      const market = MARKETS.find((each) => each === name)
      return market && date ? () => openDialog(<HandOverDialog market={market} date={date} />, 'hand-over') : undefined
    },
    'publish-results': ({ subject }) => {
      const [name, date] = subject.split(' ')
      const publication = PUBLICATIONS.find((each) => each === name)
      return publication && date
        ? () => openDialog(<PublishDialog publication={publication} date={date} />, 'publish')
        : undefined
    },
  },
})
