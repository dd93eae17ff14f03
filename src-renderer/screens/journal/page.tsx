import { ArrowUpToLine, ChevronLeft, ChevronRight, History, Link2, SearchX } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  DataTable,
  DateField,
  EmptyState,
  Loading,
  openDialog,
  Page,
  Panel,
  ProblemCallout,
  RadioField,
  Row,
  SearchField,
  Time,
  useForm,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { JOURNAL_FILTERS, journalHeadView, type JournalHead } from '#shared/api/journal.ts'
import { formatNumber } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { openTimeTravel } from '../time-travel/travel-dialog.tsx'
import { EntryDialog, EntryStory, WORDS } from './entry.tsx'
import './journal.css'
import { useSearch } from './use-search.ts'

const LONGEST_QUERY = 200
const TEXT = {
  travel: m('Time travel…', 'Podróż w czasie…'),
  title: m('Journal', 'Dziennik'),
  entries: m('Entries: {count}', 'Wpisy: {count}'),
  search: m('Search the journal', 'Szukaj w dzienniku'),
  show: m('Show', 'Pokaż'),
  all: m('All', 'Wszystko'),
  decisions: m('Without orders', 'Bez zleceń'),
  trades: m('Trades', 'Transakcje'),
  refused: m('Refused', 'Odrzucone'),
  day: m('Day', 'Dzień'),
  what: m('What happened', 'Co się stało'),
  newest: m('New entries: {count}', 'Nowe wpisy: {count}'),
  newer: m('Newer', 'Nowsze'),
  older: m('Older', 'Starsze'),
  searching: m('Searching… entries left: {count}', 'Szukam… pozostało wpisów: {count}'),
  hash: m('Last hash', 'Ostatni skrót'),
  hashHint: m(
    'Each entry’s SHA-256 covers the one before it, so this one vouches for the whole journal.',
    'Skrót SHA-256 każdego wpisu obejmuje poprzedni, więc ten poświadcza cały dziennik.',
  ),
  none: m('No entry matches', 'Żaden wpis nie pasuje'),
  noneHint: m(
    'Try fewer words, another day, or all entries.',
    'Wpisz mniej słów, wybierz inny dzień albo wszystkie wpisy.',
  ),
}

interface Filters {
  query: string
  filter: (typeof JOURNAL_FILTERS)[number]
  date?: string
}

/** The list stands still while it is read; what has been written since is offered, never pushed in. */
function Entries({ filters, head }: { filters: Filters; head: JournalHead }): ReactNode {
  const t = useT()
  const [{ newest, turned }, setPlace] = useState({ newest: head.entries, turned: [] as number[] })
  const found = useSearch({ ...filters, language: t.language, before: turned.at(-1) ?? newest + 1 })
  const count = (value: number): { count: string } => ({ count: formatNumber(t.language, value) })
  const older = found?.isComplete ? found.next : null
  return (
    <>
      {found?.problem && <ProblemCallout problem={found.problem} />}
      <Panel flush grow className="journal-entries">
        <DataTable
          key={turned.length}
          label={TEXT.title}
          columns={[
            {
              header: WORDS.number,
              align: 'right',
              width: 56,
              cell: (entry) => <span className="muted">{entry.sequence}</span>,
            },
            { header: WORDS.time, width: 72, cell: (entry) => <Time at={entry.at} seconds /> },
            { header: WORDS.sender, width: 130, wrap: true, cell: (entry) => entry.sender },
            { header: TEXT.what, wrap: true, cell: (entry) => <EntryStory entry={entry} /> },
          ]}
          rows={found?.entries}
          rowKey={(entry) => entry.sequence}
          rowTone={(entry) => (entry.refusal ? 'danger' : undefined)}
          onSelect={(entry) => openDialog(<EntryDialog sequence={entry.sequence} />)}
          empty={found?.isComplete ? <EmptyState icon={SearchX} title={TEXT.none} hint={TEXT.noneHint} /> : <Loading />}
        />
      </Panel>
      <Row align="between">
        <Row>
          {head.entries > newest && (
            <Button
              small
              icon={ArrowUpToLine}
              label={t(TEXT.newest, count(head.entries - newest))}
              onPress={() => setPlace({ newest: head.entries, turned: [] })}
            />
          )}
          {found?.isComplete === false && <span className="muted">{t(TEXT.searching, count(found.next ?? 0))}</span>}
        </Row>
        <Row>
          <Button
            small
            icon={ChevronLeft}
            label={TEXT.newer}
            isDisabled={turned.length === 0}
            onPress={() => setPlace({ newest, turned: turned.slice(0, -1) })}
          />
          <Button
            small
            icon={ChevronRight}
            label={TEXT.older}
            isDisabled={older === null}
            onPress={() => older !== null && setPlace({ newest, turned: [...turned, older] })}
          />
        </Row>
      </Row>
    </>
  )
}

export default function JournalPage({ query }: ScreenProps): ReactNode {
  const t = useT()
  const head = useView(journalHeadView, {})
  const form = useForm<Filters>({ query: query.search ?? '', filter: 'all' })
  const filters = { ...form.values, query: form.values.query.trim().slice(0, LONGEST_QUERY) }
  return (
    <Page
      title={TEXT.title}
      subtitle={head && t(TEXT.entries, { count: formatNumber(t.language, head.entries) })}
      actions={<Button icon={History} label={TEXT.travel} onPress={() => openTimeTravel()} />}
      fill
    >
      <div className="journal-filters">
        <SearchField label={TEXT.search} {...form.field('query')} />
        <RadioField
          label={TEXT.show}
          hideLabel
          layout="segments"
          options={JOURNAL_FILTERS.map((value) => ({ value, label: TEXT[value] }))}
          {...form.field('filter')}
        />
        <DateField label={TEXT.day} hideLabel {...form.field('date')} />
      </div>
      {head && (
        <>
          <Entries key={JSON.stringify(filters)} filters={filters} head={head} />
          <p className="journal-chain" title={t(TEXT.hashHint)}>
            <Link2 /> {t(TEXT.hash)} <code>{head.hash}</code>
          </p>
        </>
      )}
    </Page>
  )
}
