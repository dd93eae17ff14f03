import { ScanText } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  EmptyState,
  Page,
  Panel,
  routeTo,
  SearchField,
  Time,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { scansView } from '#shared/api/scans.ts'
import type { Scan } from '#shared/records/venue.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import type { ScanSubject } from '#shared/vocabulary.ts'
import { NothingFound } from '../casework/index.ts'
import { openScan } from './stored-scan.tsx'

const TEXT = {
  search: m('File, record or date', 'Plik, sprawa lub data'),
  attached: m('Attached', 'Dołączono'),
  record: m('Record', 'Dotyczy'),
  file: m('File', 'Plik'),
  pages: m('Pages', 'Strony'),
  none: m('No scans', 'Brak skanów'),
  hint: m(
    'A scan is attached where its fax form, request or statement is recorded.',
    'Skan dołącza się tam, gdzie zapisuje się formularz, wniosek lub oświadczenie.',
  ),
}

const RECORD_PAGES: Record<ScanSubject, (id: string) => string> = {
  deal: (id) => routeTo(['otc', id]),
  shortfall: (id) => routeTo(['shortfalls', id]),
  tpr: (id) => routeTo(['shortfalls', id]),
  case: (id) => routeTo(['error-trades', id], { tab: 'scans' }),
  member: (id) => routeTo(['members', id], { tab: 'scans' }),
  tray: () => routeTo(['fax']),
  decision: (id) => routeTo(['supervision'], { tab: 'decisions', decision: id }),
  amendment: (id) => routeTo(['rules', 'amendments', id]),
}

export function ScansPage(): ReactNode {
  const t = useT()
  const [search, setSearch] = useState('')
  const recordOf = ({ thing, id }: Scan): string => `${t.title(`thing.${thing}`)} ${id}`
  const matches = searchFor(search)
  const rows = useView(scansView, {})
    ?.map((scan, key) => ({ ...scan, key }))
    .filter((scan) => matches(`${scan.name} ${recordOf(scan)} ${formatDate(scan.date)}`))
    .toReversed()
  return (
    <Page title={COMMON.scans} fill actions={<SearchField label={TEXT.search} value={search} onChange={setSearch} />}>
      <Panel flush grow>
        <DataTable
          label={COMMON.scans}
          virtual
          rows={rows}
          rowKey={({ key }) => key}
          onSelect={openScan}
          empty={
            search ? (
              <NothingFound sought={search} />
            ) : (
              <EmptyState icon={ScanText} title={TEXT.none} hint={TEXT.hint} />
            )
          }
          columns={[
            { header: TEXT.attached, width: 140, cell: (scan) => <Time at={scan.attachedAt} date /> },
            {
              header: TEXT.record,
              cell: (scan) => <a href={RECORD_PAGES[scan.thing](scan.id)}>{recordOf(scan)}</a>,
            },
            { header: TEXT.file, wrap: true, cell: (scan) => scan.name },
            { header: TEXT.pages, align: 'right', cell: (scan) => scan.pages },
          ]}
        />
      </Panel>
    </Page>
  )
}
