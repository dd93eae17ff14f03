import { ListChecks } from 'lucide-react'
import { onDemand, openDialog, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import type { Duty } from '#shared/records/duties.ts'
import { readPublicationSubject } from '#shared/records/results.ts'
import { m } from '#shared/text/message.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { HandOverDialog } from './hand-over-dialog.tsx'
import { openPublishing, type Publishing } from './publish-dialog.tsx'

const publishing =
  (kind: Publishing['kind']) =>
  ({ subject, values }: Duty): (() => void) | string => {
    const asked = readPublicationSubject(subject)
    // A duty from a file of format 1 names no market: its day's checklist has each.
    if (!asked) return routeTo(['day', subject.split(' ')[1] ?? ''])
    return () => openPublishing({ kind, ...asked, awaitsPage: values.awaits === 'page' })
  }

export const day: Screen = {
  route: 'day',
  title: m('Open and close', 'Przebieg dnia'),
  icon: ListChecks,
  component: onDemand(() => import('./page.tsx'), 'DayPage'),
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
    'publish-results': publishing('publication'),
    'correct-results': publishing('correction'),
  },
}
