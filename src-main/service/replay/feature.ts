import { Worker } from 'node:worker_threads'
import { renameSync } from 'node:fs'
import { SURPRISES } from '#main/rehearsal/incidents/surprises.ts'
import { comparisonOf, playedThrough, requireReplay } from '#main/rehearsal/replay/comparison.ts'
import { replayOf, type Replay } from '#main/rehearsal/replay/recording.ts'
import { seedFor } from '#main/rehearsal/training/sitting.ts'
import { explained } from '#main/store/problems.ts'
import { workerPath } from '#main/locations.ts'
import { watchedWorker } from '#main/watched-worker.ts'
import * as api from '#shared/api/replay.ts'
import { checkTableSize } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf, type IsoDate } from '#shared/time.ts'
import { STAFF, TRAINEE } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { PaperJobs } from '../papers/jobs.ts'
import { beginSitting } from '../rehearsal/attempts.ts'
import { inShortTurns } from '../short-turns.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'
import { removeVenueFile } from '../venue-files.ts'
import type { ReplayJob } from './jobs.ts'

const TEXT = {
  stopped: m(
    'The replay was stopped, and nothing was kept of it.',
    'Przerwano przygotowanie powtórki i niczego nie zapisano.',
  ),
  tooLarge: m(
    'There is too little memory for so many orders. Replay fewer days at a time.',
    'Na tyle zleceń brakuje pamięci. Odtwórz mniej dni naraz.',
  ),
  atDesk: m('The desk is the trainee’s until {until}.', 'Do {until} sesję prowadzi osoba szkolona.'),
}

const LOOK_BACK_DAYS = 14

function onWorker<Result>(venue: OpenVenue, id: string, job: ReplayJob): Promise<Result> {
  const files = 'files' in job ? job.files : (job.request.log?.files ?? [])
  checkTableSize(files.reduce((bytes, { base64 }) => bytes + Buffer.byteLength(base64, 'base64'), 0))
  return venue
    .part(PaperJobs)
    .run(id, ({ signal }, onProgress) =>
      watchedWorker(
        { take: () => new Worker(workerPath('service/replay/replay.worker')) },
        job,
        { signal, onProgress },
        TEXT,
      ),
    )
}

const hasRealNames = (venue: OpenVenue): boolean => venue.state.profile.mode === 'live' || holdsRealNames(venue)
const replayIn = ({ settings }: OpenVenue): Replay | undefined => replayOf(settings)

/** A day that is over, if one had trades lately. */
function latestDay({ state: { records, today } }: OpenVenue): IsoDate {
  const traded = records.results.onDates(addDays(today, -LOOK_BACK_DAYS), addDays(today, -1))
  const dates = traded.flatMap(({ date, session }) => (session.trades > 0 ? [date] : []))
  return dates.toSorted().at(-1) ?? today
}

const OF_THE_PRESENT = { roles: STAFF, showsPresent: true } as const

const handlers = [
  serveMethod(api.replayChoicesMethod, OF_THE_PRESENT, (_, { venue }) => ({
    from: dateOf(venue.journal.row(1)?.at ?? venue.now()),
    to: venue.state.today,
    latest: latestDay(venue),
    hasRealNames: hasRealNames(venue),
    incidents: [...SURPRISES].map(([id, { title }]) => ({ id, title: sentence(title) })),
  })),

  serveMethod(api.readLogMethod, OF_THE_PRESENT, ({ job, files }, { venue }) =>
    onWorker<api.LogSummary>(venue, job, { source: venue.stored.path, files }),
  ),

  serveMethod(api.startReplayMethod, OF_THE_PRESENT, (request, context) => {
    const { venue } = context
    const invents = hasRealNames(venue) && !request.log && (request.inventNames ?? false)
    const wanted = { request, seed: seedFor(request), now: venue.now(), invents }
    return beginSitting(`replay-${request.from}`, request.desk ? request : {}, context, async (path) => {
      // One that is cut off must not be listed among the rehearsals.
      const out = `${path}.partial`
      try {
        const job = { ...wanted, source: venue.stored.path, out, hasRealNames: hasRealNames(venue) && !invents }
        await onWorker(venue, request.job, job)
        explained(path, () => renameSync(out, path))
      } finally {
        removeVenueFile(out)
      }
    })
  }),

  serveView(api.replayView, STAFF, (_, { venue }) => {
    const replay = venue.cached(replayIn)
    if (!replay) return null
    const { now } = venue.state
    const { title, desk, endsAt } = replay
    const deskUntil = desk && now < desk.to ? desk.to : null
    return { title, playedThrough: playedThrough(replay, now), isOver: now >= endsAt, deskUntil }
  }),

  serveMethod(api.comparisonMethod, STAFF, (_, { venue }) => inShortTurns(venue, comparisonOf(venue))),

  serveMethod(api.playOutMethod, TRAINEE, async (_, { venue }) => {
    const { desk, endsAt } = requireReplay(venue)
    if (desk && venue.now() < desk.to) throw new Problem(TEXT.atDesk, { until: { dateTime: desk.to } })
    venue.setSpeed(0)
    await venue.skipTo(endsAt)
  }),
]

export const replayFeature: Feature = { handlers }
