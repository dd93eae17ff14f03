import type { ReactNode } from 'react'
import { useT, useTellEvent } from '#renderer/kit/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { Section } from './section.tsx'

const TEXT = {
  title: m('Notices and publication', 'Powiadomienia i publikacja'),
  noNotice: m(
    'No notice is drafted: one is owed only for a change that is announced today, for a later day.',
    'Powiadomienie nie powstanie: wymaga go tylko zmiana ogłaszana dziś na późniejszy dzień.',
  ),
  calendar: m(
    'The published calendar for {year} will no longer be true, so a new one is owed.',
    'Opublikowany kalendarz na rok {year} przestanie być aktualny, więc trzeba opublikować nowy.',
  ),
}

/** What the chair will owe after these events. */
export function Owed({ events }: { events: readonly VenueEvent[] }): ReactNode {
  const t = useT()
  const tell = useTellEvent()
  const notices = events.filter(({ type }) => type === 'notice.drafted').map(tell)
  const outdated = events.findLast((event) => 'outdatedCalendars' in event)?.outdatedCalendars ?? []
  const owed = [
    ...(notices.length > 0 ? notices : [t(TEXT.noNotice)]),
    ...outdated.map(({ year }) => t(TEXT.calendar, { year: String(year) })),
  ]
  return (
    <Section title={TEXT.title}>
      <ul className="story">
        {owed.map((words, index) => (
          <li key={index}>{words}</li>
        ))}
      </ul>
    </Section>
  )
}
