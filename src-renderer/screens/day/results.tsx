import { ChartNoAxesColumn } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState, Loading, Panel, Stack, useView } from '#renderer/kit/index.ts'
import { dayResultsView } from '#shared/api/day.ts'
import type { Day } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { PaperButton } from '../papers/index.tsx'
import { marketsIn, ResultsTable, resultsTitle, SettlementNote } from './results-tables.tsx'

const TEXT = {
  none: m('There is no trading on this day', 'W tym dniu nie ma obrotu'),
  noneHint: m(
    'Results come on session days and OTC days.',
    'Wyniki powstają w dni sesyjne i w dni transakcji pozasesyjnych.',
  ),
  report: m('Report', 'Raport'),
  published: m('published', 'opublikowane'),
  unpublished: m('not published yet', 'jeszcze nieopublikowane'),
}

export function Results({ day: { date, published } }: { day: Day }): ReactNode {
  const results = useView(dayResultsView, { date })
  if (!results) return <Loading />
  const tables = (['session', 'otc'] as const).flatMap((kind) =>
    marketsIn(results[kind]).map((market) => ({ kind, market })),
  )
  if (tables.length === 0) return <EmptyState icon={ChartNoAxesColumn} title={TEXT.none} hint={TEXT.noneHint} />
  return (
    <Stack>
      {tables.map(({ kind, market }) => (
        <Panel
          key={kind + market}
          title={resultsTitle(kind, market)}
          note={published[kind === 'session' ? kind : 'otc-public'] ? TEXT.published : TEXT.unpublished}
          actions={<PaperButton small paper={`${kind}-results`} date={date} label={TEXT.report} />}
          flush
        >
          <ResultsTable lines={results[kind]} kind={kind} market={market} />
        </Panel>
      ))}
      {tables.some(({ market }) => market === 'RIF') && <SettlementNote />}
    </Stack>
  )
}
