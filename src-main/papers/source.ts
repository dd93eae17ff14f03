import { setImmediate as nextTurn } from 'node:timers/promises'
import { entryOf, type Entry, type Row } from '#main/store/journal.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import type { ActivityRequest, MemberActivity } from '#shared/api/activity.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Language } from '#shared/text/message.ts'
import { endOfDay, startOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import type { Attachment, MadeFile, OnProgress, RenderRequest } from './render/job.ts'

export const CANCELLED = m('The paper was cancelled.', 'Przerwano przygotowanie dokumentu.')

function stopIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new Problem(CANCELLED)
}

/** Does the work on another thread, from the venue's file as it stands at each call. */
export interface Printer {
  paper(wanted: RenderRequest, onProgress?: OnProgress): Promise<Attachment>
  dayPapers(date: IsoDate, language: Language, onProgress?: OnProgress): Promise<MadeFile[]>
  publicPages(dates: IsoDate[]): Promise<MadeFile[]>
  activity(asked: ActivityRequest): Promise<MemberActivity>
}

/** What a paper is made from: a running venue, or a file opened for reading. */
export interface Source extends VenueReader {
  /** A running venue's clock, which is ahead of its last entry. */
  readonly now?: Instant
  readonly signal?: AbortSignal
  /** Set for a moment of the past. */
  readonly isPast?: boolean
  /** A running venue has one, so that the market's thread builds no paper. */
  readonly printer?: Printer
}

const ENTRIES_PER_TURN = 250

/** Lets other work run during a long read, and throws if the read was cancelled. */
export async function yieldToEventLoop({ signal }: Source): Promise<void> {
  await nextTurn()
  stopIfCancelled(signal)
}

/** The entries that can hold something of these days: what the clock brings lies in the next entry after it. */
export async function* rowsOn(source: Source, from: IsoDate, to: IsoDate): AsyncGenerator<Row> {
  const { journal } = source
  const last = Math.min(journal.head().seq, journal.firstFrom(endOfDay(to)))
  for (const row of journal.rows(journal.firstFrom(startOfDay(from)), last)) {
    if (row.seq % ENTRIES_PER_TURN === 0) await yieldToEventLoop(source)
    yield row
  }
}

/** The same entries, each with only its events of these days. What happens at 24:00 belongs to the day that ends (TIM-8). */
export async function* entriesOn(source: Source, from: IsoDate, to: IsoDate = from): AsyncGenerator<Entry> {
  let today = ''
  for await (const row of rowsOn(source, from, to)) {
    const entry = entryOf(row)
    const events = entry.events.filter((event) => {
      if (event.type === 'day.began') today = event.date
      return today >= from && today <= to
    })
    yield { ...entry, events }
  }
}

export async function* eventsOn(
  source: Source,
  from: IsoDate,
  to: IsoDate = from,
): AsyncGenerator<{ event: VenueEvent; entry: Entry }> {
  for await (const entry of entriesOn(source, from, to)) for (const event of entry.events) yield { event, entry }
}
