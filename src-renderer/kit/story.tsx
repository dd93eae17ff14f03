import { useMemo, useState, type ReactNode } from 'react'
import type { VenueEvent } from '#shared/events/index.ts'
import { isBookkeeping, tellEvent, unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { useInstruments } from '../stores/venue.ts'
import { Button } from './button.tsx'
import { useT } from './words.ts'

const MOST_AT_FIRST = 30
const MOST_UNFOLDED = 6
const TEXT = {
  nothing: m(
    'Nothing changes; the command is only recorded.',
    'Nic się nie zmieni; polecenie zostanie tylko zapisane.',
  ),
  leaving: m('Orders taken off the market: {count}', 'Zlecenia zdejmowane z rynku: {count}'),
  more: m('Show {count} more', 'Pokaż pozostałe ({count})'),
}

/** Puts an event in a sentence, in the reader's language. */
export function useTellEvent(): (event: VenueEvent) => string {
  const t = useT()
  const instruments = useInstruments()
  return useMemo(() => {
    const unitOf = unitsOf(instruments)
    return (event) => t(tellEvent(event, unitOf))
  }, [t, instruments])
}

function Sentences({ events }: { events: readonly VenueEvent[] }): ReactNode {
  const t = useT()
  const tell = useTellEvent()
  const [isWhole, setWhole] = useState(false)
  const shown = isWhole ? events : events.slice(0, MOST_AT_FIRST)
  return (
    <>
      <ul className="story">
        {shown.map((event, index) => (
          <li key={index}>{tell(event)}</li>
        ))}
      </ul>
      {shown.length < events.length && (
        <Button small label={t(TEXT.more, { count: events.length - shown.length })} onPress={() => setWhole(true)} />
      )}
    </>
  )
}

const leavesTheBook = ({ type }: VenueEvent): boolean => type === 'order.ended' || type === 'order.suspended'

/** A command's consequences in sentences. Many orders that leave the book are folded, so that they do not hide the rest. */
export function EventList({ events }: { events: readonly VenueEvent[] }): ReactNode {
  const t = useT()
  const notable = events.filter((event) => !isBookkeeping(event))
  const told = notable.length > 0 ? notable : events
  const leaving = told.filter(leavesTheBook)
  if (told.length === 0) return <p className="muted">{t(TEXT.nothing)}</p>
  if (leaving.length <= MOST_UNFOLDED) return <Sentences events={told} />
  return (
    <>
      <Sentences events={told.filter((event) => !leavesTheBook(event))} />
      <details className="story-fold">
        <summary>{t(TEXT.leaving, { count: leaving.length })}</summary>
        <Sentences events={leaving} />
      </details>
    </>
  )
}
