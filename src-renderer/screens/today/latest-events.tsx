import { memo, useState, type ReactNode } from 'react'
import {
  DataTable,
  EmptyState,
  Panel,
  RadioField,
  Time,
  useT,
  useTellEvent,
  useView,
  type Tone,
} from '#renderer/kit/index.ts'
import { latestEventsView, type EventFilter, type LatestEvent } from '#shared/api/today.ts'
import type { EventType } from '#shared/events/index.ts'
import type { EventLine } from '#shared/story/imports.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  title: m('Latest events', 'Ostatnie zdarzenia'),
  none: m('Nothing has happened yet', 'Jeszcze nic się nie wydarzyło'),
  noneHint: m(
    'Trades, phases and decisions appear here, newest first.',
    'Transakcje, fazy i decyzje pojawią się tu, od najnowszych.',
  ),
}

const FILTERS = [
  { value: 'trades', label: m('With trades', 'Z transakcjami') },
  { value: 'notable', label: m('Without trades', 'Bez transakcji') },
  { value: 'all', label: m('With orders', 'Ze zleceniami') },
] as const

const TONES: Partial<Record<EventType, Tone>> = {
  'suspension.imposed': 'danger',
  'fixing.deferred': 'warning',
  'auction.held': 'accent',
}

/** A phase that begins in many instruments at once is one line. */
function gathered(events: readonly LatestEvent[]): LatestEvent[] {
  const lines = new Map<string, LatestEvent>()
  for (const line of events) {
    const { key, event } = line
    if (event.type !== 'phase.changed' && event.type !== 'fixing.deferred') {
      lines.set(key, line)
      continue
    }
    const shape = JSON.stringify({ ...event, instrument: null })
    const later = lines.get(shape)?.event
    const others = later && 'instrument' in later ? `, ${later.instrument}` : ''
    lines.set(shape, { key: shape, event: { ...event, instrument: event.instrument + others } })
  }
  return [...lines.values()]
}

/** Every update brings the whole list anew, and wording it again would be most of the page's work. */
const EventSentence = memo(
  function EventSentence({ event, summary }: EventLine): ReactNode {
    const t = useT()
    const tell = useTellEvent()
    return summary ? t(summary) : tell(event)
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
)

export function LatestEvents(): ReactNode {
  const [show, setShow] = useState<EventFilter>('trades')
  const events = useView(latestEventsView, { show }, { keep: true })
  const filter = (
    <RadioField
      label={m('Show', 'Pokaż')}
      hideLabel
      layout="segments"
      options={FILTERS}
      value={show}
      onChange={setShow}
    />
  )
  return (
    <Panel title={TEXT.title} actions={filter} flush grow className="today-events">
      <DataTable
        label={TEXT.title}
        columns={[
          { header: m('Time', 'Czas'), width: 1, cell: ({ event }) => <Time at={event.at} seconds /> },
          {
            header: m('Event', 'Zdarzenie'),
            wrap: true,
            cell: ({ event, summary }) => <EventSentence event={event} summary={summary} />,
          },
        ]}
        rows={events && gathered(events)}
        rowKey={({ key }) => key}
        rowTone={({ event }) => TONES[event.type]}
        empty={<EmptyState title={TEXT.none} hint={TEXT.noneHint} />}
      />
    </Panel>
  )
}
