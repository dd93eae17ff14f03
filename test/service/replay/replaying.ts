import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { z } from 'zod'
import { comparisonOf } from '#main/rehearsal/replay/comparison.ts'
import { runReplayJob } from '#main/service/replay/jobs.ts'
import { toItsEnd } from '#main/steps.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import { startReplayMethod } from '#shared/api/replay.ts'
import { differs } from '#shared/replay/comparison.ts'
import { tempFolder } from '#test/support/temp.ts'

export type Asked = Omit<z.input<typeof startReplayMethod.params>, 'job'>

/** Writes a replay on the test's own thread, and opens it. */
export function replayed(
  source: StoredVenue,
  asked: Asked,
  onProgress: (share: number) => void = () => {},
): StoredVenue {
  const out = join(tempFolder(), 'replay.parkiet')
  const request = startReplayMethod.params.parse({ job: 'j', ...asked })
  const job = {
    request,
    out,
    seed: '7',
    source: source.path,
    now: source.state.now,
    invents: asked.inventNames ?? false,
    hasRealNames: false,
  }
  runReplayJob(job, onProgress)
  const venue = StoredVenue.open(out)
  onTestFinished(() => venue.close())
  return venue
}

export const fileOf = (name: string, content: string | Buffer) => ({
  name,
  base64: Buffer.from(content).toString('base64'),
})

export const tradesOf = ({ journal }: VenueReader) =>
  [...journal.entries()].flatMap(({ events }) => events.filter((event) => event.type === 'trade'))

export const compared = (venue: VenueReader) => toItsEnd(comparisonOf(venue))

export const differences = (venue: VenueReader) =>
  compared(venue)
    .days.filter(differs)
    .map(({ instrument, measure, real, replayed: now }) => [instrument, measure, real, now])

export const refusalsOf = (venue: VenueReader) =>
  compared(venue).refused.first.map(({ place, why }) => `${place.finished.en}: ${why.finished.en}`)
