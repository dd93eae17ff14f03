import { JournalSteps } from '#main/rehearsal/replay/journal-steps.ts'
import { seedWithSameDraws } from '#main/rehearsal/replay/same-draws.ts'
import { scansOf } from '#main/store/copies/mirror-batch.ts'
import { entryOf, type Row } from '#main/store/journal.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, datesBetween, endOfDay, startOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { Anonymiser } from '../time-travel/anonymiser.ts'

const OUTSIDE = m(
  'This venue’s record runs from {from} to {to}; choose days in between.',
  'Zapis tej giełdy obejmuje dni od {from} do {to}; wybierz dni z tego okresu.',
)

const ROWS_PER_COMMIT = 1000

/** Some days of a venue's record, as a rehearsal may hold them: with another seed if it is live, and perhaps other names. */
export class RecordedDays {
  readonly span: { from: Instant; to: Instant }
  readonly #source: VenueReader
  readonly #anonymiser: Anonymiser | null
  /** The first entry of the days. */
  readonly #first: number

  constructor(source: VenueReader, { from, to }: { from: IsoDate; to: IsoDate }, now: Instant, invents: boolean) {
    const { state, journal } = source
    const openedAt = journal.row(1)?.at ?? now
    if (from < dateOf(openedAt) || to > dateOf(now))
      throw new Problem(OUTSIDE, { from: { date: dateOf(openedAt) }, to: { date: dateOf(now) } })
    this.span = { from: Math.max(openedAt, startOfDay(from)), to: Math.min(now, endOfDay(to) - 1) }
    this.#source = source
    this.#first = journal.firstFrom(startOfDay(from))
    this.#anonymiser =
      state.profile.mode === 'live' || invents
        ? new Anonymiser(invents ? state : null, seedWithSameDraws(state, datesBetween(from, to)))
        : null
  }

  /** Leaves an empty venue on the eve of the first day, or just opened if the record begins on that day. */
  copyBefore(venue: StoredVenue, onProgress: (share: number) => void): void {
    const last = Math.max(1, this.#first - 1)
    for (const row of this.#rows(1, last)) {
      if (this.#first === 1) {
        const { command } = entryOf(row)
        venue.execute({ command: { ...(isObject(command) && command), mode: 'rehearsal' }, at: row.at })
        return
      }
      for (const scan of scansOf(this.#source, row)) venue.attachments.put(scan)
      venue.adopt(row)
      if (row.seq % ROWS_PER_COMMIT > 0) continue
      venue.commit()
      onProgress(row.seq / last)
    }
    venue.execute({ command: { cmd: 'wait' }, at: this.span.from - 1 })
  }

  /** What the clock brought at the days' end lies in the entry after them. */
  steps(onProgress: (share: number) => void): JournalSteps {
    const steps = new JournalSteps(this.span)
    const last = this.#source.journal.firstFrom(this.span.to + 1)
    for (const row of this.#rows(this.#first, last)) {
      steps.add(entryOf(row))
      if (row.seq % ROWS_PER_COMMIT === 0) onProgress((row.seq - this.#first) / (last - this.#first + 1))
    }
    return steps
  }

  *#rows(from: number, to: number): Generator<Row> {
    for (const row of this.#source.journal.rows(from, to)) yield this.#anonymiser?.rewrite(row) ?? row
  }
}
