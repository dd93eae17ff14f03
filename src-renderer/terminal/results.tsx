import { ChevronLeft, ChevronRight, Newspaper } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { publishedResultsView, type TerminalListing } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import {
  Button,
  COMMON,
  DataTable,
  Day,
  EmptyState,
  INSTRUMENT_COLUMN,
  Loading,
  Price,
  useFigures,
  useT,
  useToday,
  useView,
} from '../kit/index.ts'
import { ResultCorrections } from './result-corrections.tsx'
import { useQuantityColumnAmong } from './venue.ts'

const TEXT = {
  title: m('Published results', 'Opublikowane wyniki'),
  earlier: m('The day before', 'Poprzedni dzień'),
  later: m('The day after', 'Następny dzień'),
  index: m('Index', 'Indeks'),
  open: m('Open', 'Otwarcie'),
  close: m('Close', 'Zamknięcie'),
  min: m('Lowest', 'Min'),
  max: m('Highest', 'Max'),
  settlement: m('Settlement', 'Kurs rozlicz.'),
  final: m('Final settlement', 'Kurs ostateczny'),
  otcIndex: m('OTC index', 'Indeks pozasesyjny'),
  otcVolume: m('OTC volume', 'Wolumen pozasesyjny'),
  none: m('No results of this day are published', 'Wyników z tego dnia nie opublikowano'),
  noneHint: m(
    'A session’s come by {sessionResultsBy}{amended}, and an OTC day’s by {otcPublicBy} on the next session day.',
    'Wyniki sesji ukazują się do {sessionResultsBy}{amended}, a pozasesyjne do {otcPublicBy} następnego dnia sesyjnego.',
  ),
}

export function Results({ listings }: { listings: TerminalListing[] }): ReactNode {
  const t = useT()
  const today = useToday()
  const quantityColumn = useQuantityColumnAmong<NonNullable<typeof results>['instruments'][number]>(listings)
  const [date, setDate] = useState<IsoDate>()
  const results = useView(publishedResultsView, { date }, { keep: true })
  const figures = useFigures(results?.date)
  if (!results) return <Loading />
  const lines = results.instruments
  const has = (part: 'otc' | 'settlement' | 'finalSettlement'): boolean => lines.some((line) => line[part] !== null)
  const look = { variant: 'quiet', small: true, iconOnly: true } as const
  return (
    <>
      <div className="terminal-tools">
        {results.tge24 && <span className="muted">TGe24 {t.value({ money: results.tge24 })}</span>}
        <Button {...look} icon={ChevronLeft} label={TEXT.earlier} onPress={() => setDate(addDays(results.date, -1))} />
        <Day date={results.date} weekday />
        <Button
          {...look}
          icon={ChevronRight}
          label={TEXT.later}
          isDisabled={results.date >= today}
          onPress={() => setDate(addDays(results.date, 1))}
        />
      </div>
      <ResultCorrections corrections={results.corrections} />
      <DataTable
        label={TEXT.title}
        rows={lines}
        rowKey={(line) => line.instrument}
        empty={<EmptyState icon={Newspaper} title={TEXT.none} hint={figures(TEXT.noneHint)} />}
        columns={[
          INSTRUMENT_COLUMN,
          ...(['index', 'open', 'close', 'min', 'max'] as const).map((figure) => ({
            header: TEXT[figure],
            align: 'right' as const,
            cell: ({ session }: (typeof lines)[number]) => <Price value={session?.[figure]} />,
          })),
          quantityColumn(COMMON.volume, (line) => line.session?.volume),
          has('settlement') && {
            header: TEXT.settlement,
            align: 'right',
            cell: (line) => <Price value={line.settlement} />,
          },
          has('finalSettlement') && {
            header: TEXT.final,
            align: 'right',
            cell: (line) => <Price value={line.finalSettlement} />,
          },
          has('otc') && { header: TEXT.otcIndex, align: 'right', cell: (line) => <Price value={line.otc?.index} /> },
          has('otc') && quantityColumn(TEXT.otcVolume, (line) => line.otc?.volume),
        ]}
      />
    </>
  )
}
