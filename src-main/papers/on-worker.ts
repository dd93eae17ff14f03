import { IdleWorker } from '#main/idle-worker.ts'
import type { Cut } from '#main/store/past.ts'
import { watchedWorker } from '#main/watched-worker.ts'
import type { ActivityRequest } from '#shared/api/activity.ts'
import { m, type Language } from '#shared/text/message.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import type { Job, RenderRequest, Watch } from './render/job.ts'
import { CANCELLED, type Printer } from './source.ts'

const TOO_LARGE = m(
  'This paper is too large to prepare. Choose a shorter period, or CSV.',
  'Ten dokument jest zbyt duży. Wybierz krótszy okres albo format CSV.',
)

/** Where a worker finds a running venue. */
export interface VenueOnFile {
  path: string
  cut: Cut | null
  now: Instant
}

export type VenueTask =
  | { paper: RenderRequest }
  | { dayPapers: IsoDate; language: Language }
  | { publicPages: IsoDate[] }
  | { activity: ActivityRequest }
export type Task = { jobs: Job[] } | (VenueTask & { venue: VenueOnFile })

const workers = new IdleWorker('papers/papers.worker')

export const onWorker = <Result>(task: Task, watch: Watch): Promise<Result> =>
  watchedWorker(workers, task, watch, { stopped: CANCELLED, tooLarge: TOO_LARGE })

export const printerOf = (venue: () => VenueOnFile, signal: AbortSignal): Printer => ({
  paper: (paper, onProgress) => onWorker({ venue: venue(), paper }, { signal, onProgress }),
  dayPapers: (date, language, onProgress) =>
    onWorker({ venue: venue(), dayPapers: date, language }, { signal, onProgress }),
  publicPages: (dates) => onWorker({ venue: venue(), publicPages: dates }, { signal }),
  activity: (activity) => onWorker({ venue: venue(), activity }, { signal }),
})
