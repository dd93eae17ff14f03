import { ScanText } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Columns,
  COMMON,
  EmptyState,
  inEveryLanguage,
  LinkButton,
  Loading,
  Page,
  Panel,
  routeTo,
  SearchField,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { catalogueView, PAPER_GROUPS, type PaperInfo } from '#shared/api/papers.ts'
import { m } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import { PaperView, type Kept } from './paper-view.tsx'

const TEXT = {
  title: m('Papers', 'Dokumenty'),
  all: m('All papers', 'Wszystkie dokumenty'),
  search: m('Find a paper', 'Znajdź dokument'),
  none: m('No paper matches', 'Żaden dokument nie pasuje'),
}

function bringIntoView(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: 'nearest' })
}

function Catalogue({ papers, chosen }: { papers: PaperInfo[]; chosen: string }): ReactNode {
  const t = useT()
  if (papers.length === 0) return <EmptyState title={TEXT.none} />
  return (
    <nav className="papers-catalogue" aria-label={t(TEXT.all)}>
      {[...Map.groupBy(papers, (paper) => paper.group)].map(([group, listed]) => (
        <div key={group}>
          <h2 className="eyebrow">{t(PAPER_GROUPS[group])}</h2>
          {listed.map(({ name, title }) => (
            <a
              key={name}
              href={routeTo(['papers', name])}
              aria-current={name === chosen ? 'page' : undefined}
              ref={name === chosen ? bringIntoView : undefined}
            >
              {t(title)}
            </a>
          ))}
        </div>
      ))}
    </nav>
  )
}

export function PapersPage({ path }: ScreenProps): ReactNode {
  const t = useT()
  const [query, setQuery] = useState('')
  const [kept, keep] = useState<Kept>({})
  const papers = useView(catalogueView, {})
  const chosen = papers?.find(({ name }) => name === path[0]) ?? papers?.[0]
  if (!papers || !chosen) return <Loading />
  const matches = searchFor(query)
  const found = papers.filter(({ title, about }) => matches(`${inEveryLanguage(title)} ${inEveryLanguage(about)}`))
  return (
    <Page
      title={TEXT.title}
      fill
      actions={
        <>
          <LinkButton icon={ScanText} href={routeTo('scans')} label={COMMON.scans} />
          <SearchField label={TEXT.search} value={query} onChange={setQuery} />
        </>
      }
    >
      <Columns template="max(232px,24%) 1fr" grow>
        <Panel flush grow>
          <Catalogue papers={found} chosen={chosen.name} />
        </Panel>
        <Panel title={chosen.title} flush grow className="papers-panel">
          <p className="papers-about muted">{t(chosen.about)}</p>
          <PaperView key={chosen.name} paper={chosen} initial={{ paper: chosen.name }} kept={kept} onKeep={keep} />
        </Panel>
      </Columns>
    </Page>
  )
}
