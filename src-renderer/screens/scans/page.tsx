import { ScanText } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { DataTable, EmptyState, Page, Panel, routeTo, SearchField, Time, useT, useView } from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { scansView } from '#shared/api/scans.ts'
import type { Scan } from '#shared/records/venue.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import { SCAN_SUBJECTS } from '#shared/vocabulary.ts'
import { Scans, SCANS_TITLE } from './scans.tsx'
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

function AllScans(): ReactNode {
  const t = useT()
  const [search, setSearch] = useState('')
  const recordOf = ({ thing, id }: Scan): string => `${t.title(`thing.${thing}`)} ${id}`
  const matches = searchFor(search)
  const rows = useView(scansView, {})
    ?.map((scan, key) => ({ ...scan, key }))
    .filter((scan) => matches(`${scan.name} ${recordOf(scan)} ${formatDate(scan.date)}`))
    .toReversed()
  return (
    <Page title={SCANS_TITLE} fill actions={<SearchField label={TEXT.search} value={search} onChange={setSearch} />}>
      <Panel flush grow>
        <DataTable
          label={SCANS_TITLE}
          virtual
          rows={rows}
          rowKey={({ key }) => key}
          onSelect={openScan}
          empty={<EmptyState icon={ScanText} title={TEXT.none} hint={TEXT.hint} />}
          columns={[
            { header: TEXT.attached, width: 140, cell: (scan) => <Time at={scan.attachedAt} date /> },
            {
              header: TEXT.record,
              cell: (scan) => <a href={routeTo(['scans', scan.thing, scan.id])}>{recordOf(scan)}</a>,
            },
            { header: TEXT.file, wrap: true, cell: (scan) => scan.name },
            { header: TEXT.pages, align: 'right', cell: (scan) => scan.pages },
          ]}
        />
      </Panel>
    </Page>
  )
}

export default function ScansPage({ path: [kind, id] }: ScreenProps): ReactNode {
  const t = useT()
  const thing = SCAN_SUBJECTS.find((subject) => subject === kind)
  if (!thing || !id) return <AllScans />
  return (
    <Page title={`${t.title(`thing.${thing}`)} ${id}`} back={routeTo(['scans'])}>
      <Scans thing={thing} id={id} />
    </Page>
  )
}
