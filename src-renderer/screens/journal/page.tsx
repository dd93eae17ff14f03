import { History, Link2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  COMMON,
  DateField,
  Page,
  RadioField,
  SearchField,
  useForm,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { JOURNAL_FILTERS, journalHeadView } from '#shared/api/journal.ts'
import { formatNumber } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { openTimeTravel } from '../time-travel/index.ts'
import { Entries, type Filters } from './entries.tsx'
import { WORDS } from './words.ts'
import './journal.css'

const LONGEST_QUERY = 200
const TEXT = {
  entries: m('Entries: {count}', 'Wpisy: {count}'),
  search: m('Search the journal', 'Szukaj w dzienniku'),
  show: m('Show', 'Pokaż'),
  hash: m('Last hash', 'Ostatni skrót'),
  hashHint: m(
    'Each entry’s SHA-256 covers the one before it, so this one vouches for the whole journal.',
    'Skrót SHA-256 każdego wpisu obejmuje poprzedni, więc ten poświadcza cały dziennik.',
  ),
}

const FILTER_NAMES = {
  all: m('All', 'Wszystko'),
  decisions: m('Without orders', 'Bez zleceń'),
  trades: COMMON.trades,
  refused: m('Refused', 'Odrzucone'),
}

function Journal({ search }: { search: string }): ReactNode {
  const t = useT()
  const head = useView(journalHeadView, {})
  const form = useForm<Filters>({ query: search, filter: 'all' })
  const filters = { ...form.values, query: form.values.query.trim().slice(0, LONGEST_QUERY) }
  return (
    <Page
      title={WORDS.title}
      subtitle={head && t(TEXT.entries, { count: formatNumber(t.language, head.entries) })}
      actions={<Button icon={History} label={WORDS.travel} onPress={() => openTimeTravel()} />}
      fill
    >
      <div className="journal-filters">
        <SearchField label={TEXT.search} {...form.field('query')} />
        <RadioField
          label={TEXT.show}
          hideLabel
          layout="segments"
          options={JOURNAL_FILTERS.map((value) => ({ value, label: FILTER_NAMES[value] }))}
          {...form.field('filter')}
        />
        <DateField label={COMMON.day} hideLabel {...form.field('date')} />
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

/** Each link that leads here starts a new search, even the same link twice. */
export function JournalPage({ query }: ScreenProps): ReactNode {
  const [visit, setVisit] = useState({ query, number: 0 })
  if (visit.query !== query) setVisit({ query, number: visit.number + 1 })
  return <Journal key={visit.number} search={visit.query.search ?? ''} />
}
