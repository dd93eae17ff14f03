// The jobs of jobs.ts, for the market's process. Each runs in another, and fails if its folder stops answering.
import { dirname } from 'node:path'
import { whileAnswering } from '#main/outside/folders.ts'
import { JobProcess, withProcess } from '#main/outside/job-process.ts'
import type { Copy } from '#shared/api/backups.ts'
import type { Retention } from './catalogue.ts'
import type { CopyJobs, CopyResult } from './jobs.ts'

/** For a job that hangs while its folder still answers. */
const LONGEST_JOB_SECONDS = 3600

const processFor = (folder: string): JobProcess<CopyJobs> => new JobProcess('store/copies/copies.worker', folder)

/** A job that may take as long as its file is large. */
function runLong<Job extends keyof CopyJobs>(
  folder: string,
  use: 'read' | 'write',
  job: Job,
  ...parameters: Parameters<CopyJobs[Job]>
): Promise<Awaited<ReturnType<CopyJobs[Job]>>> {
  return withProcess(processFor(folder), (jobs) =>
    whileAnswering(folder, use, jobs.runWithin(LONGEST_JOB_SECONDS, job, ...parameters)),
  )
}

/** Any job that reads the copy at `path`. */
function inFolderOf<Job extends keyof CopyJobs>(
  path: string,
  job: Job,
  ...parameters: Parameters<CopyJobs[Job]>
): Promise<Awaited<ReturnType<CopyJobs[Job]>>> {
  return runLong(dirname(path), 'read', job, ...parameters)
}

export const listCopies = (folder: string): Promise<Copy[]> =>
  withProcess(processFor(folder), (jobs) => jobs.run('copiesIn', folder))

export const lookAtCopy = (path: string): Promise<Copy> =>
  withProcess(processFor(dirname(path)), (jobs) => jobs.run('describeCopy', path))

/** Null unless the file is a live venue's backup or mirror. */
export const recogniseCopy = (path: string): Promise<Copy | null> =>
  withProcess(processFor(dirname(path)), (jobs) => jobs.run('liveCopyAt', path))

/** Verifies the copy, and writes it to `out` as a venue that is ready to open. */
export const restoreCopy = (source: string, out: string): Promise<void> => inFolderOf(source, 'restore', source, out)

export const makeBackup = (source: string, folder: string, name: string, retention: Retention): Promise<CopyResult> =>
  runLong(folder, 'write', 'backUp', source, folder, name, retention)
