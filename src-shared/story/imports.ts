import { z } from 'zod'
import type { EventType, VenueEvent } from '../events/index.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { ifGiven, joined } from './phrases.ts'

/** Up to so many like events of one import are told one by one. */
const MOST_TOLD = 3

const COUNTED: Partial<Record<EventType, Message>> = {
  'member.added': m('Members entered: {count, number}.', 'Wpisani członkowie: {count, number}.'),
  'member.updated': m('Changes of members’ details: {count, number}.', 'Zmiany danych członków: {count, number}.'),
  'member.classified': m(
    'Members’ categories recorded: {count, number}.',
    'Zapisane kategorie podmiotów: {count, number}.',
  ),
  'member.accounts-set': m('Lists of accounts recorded: {count, number}.', 'Zapisane wykazy kont: {count, number}.'),
  'broker.added': m('Brokers added: {count, number}.', 'Dodani maklerzy: {count, number}.'),
  'broker.updated': m('Changes of brokers’ details: {count, number}.', 'Zmiany danych maklerów: {count, number}.'),
  'broker.made-supervisor': m(
    'Supervising brokers named: {count, number}.',
    'Wyznaczeni maklerzy nadzorujący: {count, number}.',
  ),
  'broker.relieved': m(
    'Supervising brokers relieved: {count, number}.',
    'Odwołani maklerzy nadzorujący: {count, number}.',
  ),
  'limit.set': m('Transaction limits recorded: {count, number}.', 'Zapisane limity transakcyjne: {count, number}.'),
  'holding.set': m('Holdings recorded: {count, number}.', 'Zapisane stany posiadania: {count, number}.'),
  'index.recorded': m('Values of TGe24 recorded: {count, number}.', 'Zapisane wartości TGe24: {count, number}.'),
}

const SOURCE = m('Source: {value}.', 'Źródło: {value}.')
const IN_JOURNAL = m('Each is in journal entry {entry}.', 'Szczegóły: wpis nr {entry} w dzienniku.')

/** An import is sent as a batch, whose reference is the file's name. */
const BATCH = z.object({ cmd: z.literal('batch'), ref: z.string().optional() })

/** An event to tell; with `summary`, it stands for all those of its type in one import. */
export interface EventLine {
  event: VenueEvent
  summary?: Sentence
}

/** A journal entry's events for a short account, where an import's like events are one line in the first one's place. */
export function eventLines(entry: { seq: number; command: unknown; events: readonly VenueEvent[] }): EventLine[] {
  const { seq, command, events } = entry
  const batch = events.length > MOST_TOLD ? BATCH.safeParse(command).data : undefined
  if (!batch) return events.map((event) => ({ event }))
  const byType = Map.groupBy(events, ({ type }) => type)
  return events.flatMap((event): EventLine[] => {
    const counted = COUNTED[event.type]
    const alike = byType.get(event.type) ?? []
    if (!counted || alike.length <= MOST_TOLD) return [{ event }]
    if (event !== alike[0]) return []
    const parts = [
      sentence(counted, { count: alike.length }),
      ifGiven(SOURCE, batch.ref),
      sentence(IN_JOURNAL, { entry: String(seq) }),
    ]
    return [{ event, summary: joined(parts, ' ') }]
  })
}
