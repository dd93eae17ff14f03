import { ArrowUpToLine, ChevronLeft, ChevronRight, SearchX } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  COMMON,
  DataTable,
  EmptyState,
  Loading,
  openDialog,
  Panel,
  ProblemCallout,
  Row,
  Time,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import type { JournalFilter, JournalHead } from '#shared/api/journal.ts'
import { formatNumber } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { EntryDialog, EntryStory } from './entry.tsx'
import { useSearch } from './use-search.ts'
import { WORDS } from './words.ts'

const TEXT = {
  what: m('What happened', 'Co się stało'),
  newest: m('New entries: {count}', 'Nowe wpisy: {count}'),
  newer: m('Newer', 'Nowsze'),
  older: m('Older', 'Starsze'),
  searching: m('Searching… entries left: {count}', 'Szukam… pozostało wpisów: {count}'),
  none: m('No entry matches', 'Żaden wpis nie pasuje'),
  noneHint: m(
    'Try fewer words, another day, or all entries.',
    'Wpisz mniej słów, wybierz inny dzień albo wszystkie wpisy.',
  ),
}

export interface Filters {
  query: string
  filter: JournalFilter
  date?: string
}

/** The list stands still while it is read; a button offers the entries written since. */
export function Entries({ filters, head }: { filters: Filters; head: JournalHead }): ReactNode {
  const t = useT()
  const [{ newest, turned }, setPlace] = useState({ newest: head.entries, turned: [] as number[] })
  const found = useSearch({ ...filters, language: t.language, before: turned.at(-1) ?? newest + 1 })
  const count = (value: number): { count: string } => ({ count: formatNumber(t.language, value) })
  const today = useToday()
  const isOfOneDay = found?.entries.every(({ at }) => dateOf(at) === (filters.date ?? today)) ?? true
  const older = found?.isComplete ? found.next : null
  return (
    <>
      {found?.problem && <ProblemCallout problem={found.problem} />}
      <Panel flush grow className="journal-entries">
        <DataTable
          key={turned.length}
          label={WORDS.title}
          columns={[
            {
              header: COMMON.number,
              align: 'right',
              width: 56,
              cell: (entry) => <span className="muted">{entry.sequence}</span>,
            },
            {
              header: WORDS.time,
              width: isOfOneDay ? 72 : 150,
              cell: (entry) => <Time at={entry.at} seconds date={!isOfOneDay} />,
            },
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
      </Row>
    </>
  )
}
