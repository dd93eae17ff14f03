import './manual.css'
import { ChevronLeft } from 'lucide-react'
import { useMemo, useRef, useState, type ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { Button, capitalised, COMMON, Dialog, EmptyState, SearchField, useT } from '../kit/index.ts'
import { Article } from './article.tsx'
import { chaptersOf, indexOf, placeOfTopic, type Place } from './book.ts'
import { PAGES } from './files.ts'
import { searchManual, type Hit } from './search.ts'
import { MANUAL } from './words.ts'

const TEXT = {
  search: m('Search the manual', 'Szukaj w podręczniku'),
  contents: m('Contents', 'Spis treści'),
  about: m('About this manual', 'O tym podręczniku'),
  found: m('Found in the manual', 'Znalezione w podręczniku'),
  nothing: m('The manual has nothing on that', 'W podręczniku nie ma nic na ten temat'),
  nothingHint: m('Try fewer words, or other ones.', 'Wpisz mniej słów albo inne.'),
}

interface ListProps {
  shown: Place
  onGo: (place: Place) => void
}

const keepInSight = (entry: HTMLElement | null): void => entry?.scrollIntoView({ block: 'nearest' })

function Contents({ shown, onGo }: ListProps): ReactNode {
  const t = useT()
  const entry = ({ title, path }: { title: string; path: string }): ReactNode => (
    <button
      key={path}
      ref={path === shown.path ? keepInSight : undefined}
      type="button"
      aria-current={path === shown.path ? 'page' : undefined}
      onClick={() => onGo({ path })}
    >
      {capitalised(title)}
    </button>
  )
  return (
    <nav className="manual-list" aria-label={t(TEXT.contents)}>
      {entry({ title: t(TEXT.about), path: indexOf(t.language) })}
      {chaptersOf(PAGES, t.language).map(({ title, pages }) => (
        <div key={title}>
          <p className="eyebrow">{title}</p>
          {pages.map(entry)}
        </div>
      ))}
    </nav>
  )
}

function Hits({ hits, shown, onGo }: ListProps & { hits: Hit[] }): ReactNode {
  const t = useT()
  if (hits.length === 0) return <EmptyState title={TEXT.nothing} hint={TEXT.nothingHint} />
  return (
    <nav className="manual-list" aria-label={t(TEXT.found)}>
      {hits.map(({ place, title, page, excerpt }) => (
        <button
          key={`${place.path}#${place.anchor}`}
          type="button"
          aria-current={place.path === shown.path && place.anchor === shown.anchor ? 'page' : undefined}
          onClick={() => onGo({ ...place })}
        >
          <strong>{title}</strong>
          {page && <small className="truncate">{page}</small>}
          <small className="manual-excerpt">{excerpt}</small>
        </button>
      ))}
    </nav>
  )
}

export function Reader({ at, onClose }: { at: Place | string; onClose: () => void }): ReactNode {
  const { language } = useT()
  const [opening] = useState(
    () => (typeof at === 'string' ? placeOfTopic(PAGES, at, language) : at) ?? { path: indexOf(language) },
  )
  const [trail, setTrail] = useState<Place[]>([])
  const [query, setQuery] = useState('')
  const hits = useMemo(() => searchManual(PAGES, language, query), [language, query])
  const frame = useRef<HTMLDivElement>(null)
  const shown = trail.at(-1) ?? opening

  /** The page takes the focus, so that the arrows scroll it, and since the link that had it may be gone. */
  function turn(next: Place[]): void {
    setTrail(next)
    frame.current?.querySelector('article')?.focus()
  }
  const go = (place: Place): void => turn([...trail, place])

  return (
    <Dialog title={MANUAL} size="large" flush onClose={onClose}>
      <div ref={frame} className="manual">
        <div className="manual-side">
          <form
            role="search"
            onSubmit={(event) => {
              event.preventDefault()
              if (hits[0]) go({ ...hits[0].place })
            }}
          >
            <Button
              variant="quiet"
              iconOnly
              icon={ChevronLeft}
              label={COMMON.back}
              isDisabled={trail.length === 0}
              onPress={() => turn(trail.slice(0, -1))}
            />
            <SearchField label={TEXT.search} autoFocus value={query} onChange={setQuery} />
          </form>
          {query.trim() === '' ? <Contents shown={shown} onGo={go} /> : <Hits hits={hits} shown={shown} onGo={go} />}
        </div>
        <Article place={shown} onGo={go} />
      </div>
    </Dialog>
  )
}
