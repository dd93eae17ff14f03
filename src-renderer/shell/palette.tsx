import { Search } from 'lucide-react'
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { Dialog, EmptyState, openDialog, useCloseDialog, useT } from '../kit/index.ts'
import { useEntries, type Entry } from './palette-entries.tsx'
import { follow } from './screen.ts'

const TEXT = {
  title: m('Find', 'Szukaj'),
  prompt: m('An action, screen, member, order or trade', 'Czynność, ekran, członek, zlecenie lub transakcja'),
  nothing: m('Nothing matches', 'Brak wyników'),
  nothingHint: m(
    'Orders are found by their number or the member’s id for them, and trades by their number.',
    'Zlecenie znajdziesz po numerze lub oznaczeniu członka, a transakcję po numerze.',
  ),
}

const keepInSight = (option: HTMLElement | null): void => option?.scrollIntoView({ block: 'nearest' })

function Palette(): ReactNode {
  const t = useT()
  const id = useId()
  const close = useCloseDialog()
  const [query, setQuery] = useState('')
  const [place, setPlace] = useState(0)
  const groups = useEntries(query)
  const entries = groups.flatMap((group) => group.entries)
  const active = entries[Math.min(place, entries.length - 1)]

  function choose({ target }: Entry): void {
    if (!target) return
    close()
    follow(target)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: entries.length - 1 }[event.key]
    if (!active || (step === undefined && event.key !== 'Enter')) return
    event.preventDefault()
    if (step === undefined) choose(active)
    else setPlace((entries.indexOf(active) + step) % entries.length)
  }

  const option = (entry: Entry, index: number): ReactNode => (
    <div
      key={index}
      id={`${id}-${entries.indexOf(entry)}`}
      ref={entry === active ? keepInSight : undefined}
      className="option"
      role="option"
      aria-selected={entry === active}
      data-focused={entry === active || undefined}
      onPointerMove={() => setPlace(entries.indexOf(entry))}
      onClick={() => choose(entry)}
    >
      <entry.icon />
      <span className="truncate">{entry.title}</span>
      {entry.detail && <small>{entry.detail}</small>}
    </div>
  )

  return (
    <Dialog title={TEXT.title} flush>
      <div className="palette">
        <div className="search-field">
          <Search />
          <input
            className="input"
            autoFocus
            role="combobox"
            aria-label={t(TEXT.prompt)}
            aria-expanded={Boolean(active)}
            aria-controls={id}
            aria-activedescendant={active && `${id}-${entries.indexOf(active)}`}
            placeholder={t(TEXT.prompt)}
            value={query}
            onChange={(event) => {
              setQuery(event.target.value)
              setPlace(0)
            }}
            onKeyDown={onKeyDown}
          />
        </div>
        {active ? (
          <div id={id} className="options" role="listbox" aria-label={t(TEXT.title)}>
            {groups.map((group) => (
              <div key={group.heading.en} role="group" aria-label={t(group.heading)}>
                <p className="eyebrow" aria-hidden>
                  {t(group.heading)}
                </p>
                {group.entries.map(option)}
              </div>
            ))}
          </div>
        ) : (
          <EmptyState title={TEXT.nothing} hint={TEXT.nothingHint} />
        )}
      </div>
    </Dialog>
  )
}

export const openPalette = (): void => openDialog(<Palette />, 'palette')
