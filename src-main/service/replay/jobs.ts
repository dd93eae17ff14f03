import { REAL_NAMES } from '#main/rehearsal/plan.ts'
import { withOwnCodes } from '#main/rehearsal/replay/own-codes.ts'
import { surveyOf } from '#main/rehearsal/replay/survey.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { readRunningVenue } from '#main/store/venue-reader.ts'
import type { LogSummary } from '#shared/api/replay.ts'
import { readLogFiles, type Progress, type Wanted } from './sources.ts'
import { writeReplay } from './write-replay.ts'

/** `source` is the file of the venue that is open at the desk. */
export type ReplayJob = { source: string } & (
  | { files: { name: string; base64: string }[] }
  | (Wanted & { out: string; hasRealNames: boolean })
)

/** Surveys a log, or writes a replay. It takes long, so the service runs it on a worker. */
export function runReplayJob(job: ReplayJob, onProgress: (share: number) => void): LogSummary | null {
  const progress: Progress = (from, to) => (share) => onProgress(from + (to - from) * Math.min(1, share))
  const log = 'files' in job ? readLogFiles(job.files, progress(0, 0.95)) : null
  const source = readRunningVenue(job.source, null)
  try {
    if ('files' in job) return log && surveyOf(withOwnCodes(log, source.state), source)
    const venue = StoredVenue.open(job.out)
    try {
      if (job.hasRealNames) venue.settings.set(REAL_NAMES, true)
      writeReplay(source, venue, job, progress)
    } finally {
      venue.close()
    }
    return null
  } finally {
    source.close()
  }
}
