import { useMemo, useState, type ReactNode } from 'react'
import type { VenueEvent } from '#shared/events/index.ts'
import { isBookkeeping, tellEvent, unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { useInstruments } from '../stores/venue.ts'
import { Button } from './button.tsx'
import { useT } from './words.ts'

const MOST_AT_FIRST = 30
const TEXT = {
  nothing: m(
    'Nothing changes; the command is only recorded.',
    'Nic się nie zmieni; polecenie zostanie tylko zapisane.',
  ),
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

/** A command's consequences in sentences. */
export function EventList({ events }: { events: readonly VenueEvent[] }): ReactNode {
  const t = useT()
  const tell = useTellEvent()
  const [isWhole, setWhole] = useState(false)
  const notable = events.filter((event) => !isBookkeeping(event))
  const told = notable.length > 0 ? notable : events
  const shown = isWhole ? told : told.slice(0, MOST_AT_FIRST)
  if (told.length === 0) return <p className="muted">{t(TEXT.nothing)}</p>
  return (
    <>
      <ul className="story">
        {shown.map((event, index) => (
          <li key={index}>{tell(event)}</li>
        ))}
      </ul>
      {shown.length < told.length && (
        <Button small label={t(TEXT.more, { count: told.length - shown.length })} onPress={() => setWhole(true)} />
      )}
    </>
  )
}
