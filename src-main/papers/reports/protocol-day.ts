import { isOverdue } from '#main/engine/duties/endings.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Head } from '#main/store/journal.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Owed } from '#shared/records/duties.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { eventLines, type EventLine } from '#shared/story/imports.ts'
import { endOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { entriesOn, type Source } from '../source.ts'

/** COR-4: a protocol shows its day as it stood at 24:00, so that it reads the same whenever it is printed. */
export interface ProtocolDay {
  state: State
  date: IsoDate
  /** 24:00, or now if the day is still running. */
  until: Instant
  isOver: boolean
  /** Those that the protocol asked to keep. */
  events: VenueEvent[]
  /** The same, with the like events of each import as one. */
  lines: EventLine[]
  /** Each duty that the day opened, changed or closed, as it then stood. */
  owed: Map<number, Owed>
  /** The own time of the decision or fax that closed a duty, which may have been typed later. */
  takenAt: Map<number, Instant>
  lastEntry: Head | null
}

/** These count from when they were taken; a resumption or a hand-over happens only as it is typed. */
function ownTimeOf(event: VenueEvent): Instant | null {
  if (event.type === 'case.notified') return event.sentAt
  const isDecision = event.type === 'case.decided' || event.type === 'tpr.agreed' || event.type === 'tpr.decided'
  return isDecision ? takenAt(event.stamp) : null
}

/** Limits that come after their deadline were late as well, though only the holdings then stay owed (COV-5). */
const isPartlyDoneLate = (owed: Owed | undefined, at: Instant): boolean =>
  owed?.kind === 'get-figures' && isOverdue(owed, at)

export async function readDay(
  source: Source,
  date: IsoDate,
  keeps: (event: VenueEvent) => boolean,
): Promise<ProtocolDay> {
  const kept: Pick<ProtocolDay, 'events' | 'lines' | 'owed' | 'takenAt'> = {
    events: [],
    lines: [],
    owed: new Map(),
    takenAt: new Map(),
  }
  let lastEntry: Head | null = null
  for await (const entry of entriesOn(source, date)) {
    for (const line of eventLines(entry)) if (keeps(line.event)) kept.lines.push(line)
    let ownTime: Instant | null = null
    for (const event of entry.events) {
      lastEntry = entry
      ownTime ??= ownTimeOf(event)
      if (keeps(event)) kept.events.push(event)
      if ('owed' in event && !isPartlyDoneLate(kept.owed.get(event.number), event.at))
        kept.owed.set(event.number, event.owed)
      if (event.type === 'duty.closed' && ownTime !== null) kept.takenAt.set(event.number, ownTime)
    }
  }
  const { state, now = state.now } = source
  return { ...kept, state, date, until: Math.min(now, endOfDay(date)), isOver: date < state.today, lastEntry }
}

/** The step, if it had been recorded by the end of the day. */
export const ifRecordedByDayEnd = <Step extends { at: Instant }>(
  { date }: ProtocolDay,
  step: Step | null | undefined,
): Step | null => (step && step.at <= endOfDay(date) ? step : null)
