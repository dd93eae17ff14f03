import { parentPort } from 'node:worker_threads'
import { progressReporter } from '#main/watched-worker.ts'
import { problemReport } from '#main/worker-report.ts'
import type { MemberActivity } from '#shared/api/activity.ts'
import type { Task, VenueOnFile, VenueTask } from './on-worker.ts'
import type { OnProgress } from './render/job.ts'
import { renderJobs } from './render/render.ts'

type WorkerResult = Uint8Array | { bytes: Uint8Array } | MemberActivity

async function fromVenue(
  { path, cut, now }: VenueOnFile,
  task: VenueTask,
  onProgress: OnProgress,
): Promise<WorkerResult | WorkerResult[]> {
  const { readRunningVenue } = await import('#main/store/venue-reader.ts')
  const venue = readRunningVenue(path, cut)
  // The market may have moved on while this thread started.
  const source = { ...venue, now: Math.max(now, venue.state.now), isPast: cut !== null }
  try {
    if ('paper' in task) return await (await import('./make.ts')).makePaper(source, task.paper, onProgress)
    if ('activity' in task) return await (await import('./activity/gather.ts')).gatherActivity(source, task.activity)
    const { dayPapers, publicPages } = await import('./day-folder.ts')
    return await ('dayPapers' in task
      ? dayPapers(source, task.dayPapers, task.language, onProgress)
      : publicPages(source, task.publicPages))
  } finally {
    venue.close()
  }
}

/** A file with memory of its own is handed over, since a copy would be the market's thread's work. */
function transferables(made: WorkerResult): ArrayBuffer[] {
  if ('asAt' in made) return []
  const { buffer, byteLength } = made instanceof Uint8Array ? made : made.bytes
  return buffer instanceof ArrayBuffer && buffer.byteLength === byteLength ? [buffer] : []
}

async function run(task: Task): Promise<void> {
  const onProgress = progressReporter()
  try {
    const result = await ('jobs' in task ? renderJobs(task.jobs, onProgress) : fromVenue(task.venue, task, onProgress))
    parentPort?.postMessage({ result }, [result].flat().flatMap(transferables))
  } catch (error) {
    parentPort?.postMessage(problemReport(error))
  }
}

// A bug is left unhandled, which ends the worker with an error that its starter gets.
parentPort?.on('message', (task: Task) => void run(task))
