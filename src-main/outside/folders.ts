// Any folder but the venue's own may be a share that hangs, so the market's process reaches it only through these.
import { dirname, isAbsolute } from 'node:path'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { FileToWrite, FOLDER_JOBS } from './folder-jobs.ts'
import { JobProcess, patienceFor, withProcess } from './job-process.ts'

export const RELATIVE = m(
  'Give the folder’s whole path, from the disk’s root; “{folder}” is only a part.',
  'Podaj pełną ścieżkę folderu, od katalogu głównego dysku; „{folder}” to tylko jej część.',
)

const TOUCH_EVERY_MS = 10_000

export const processFor = (folder: string): JobProcess<typeof FOLDER_JOBS> =>
  new JobProcess('outside/folders.worker', folder)

/** Makes the folder if it is absent, and writes a trial file in it. A `Problem` says why it will not do. */
export async function prepareFolder(folder: string): Promise<void> {
  if (!isAbsolute(folder)) throw new Problem(RELATIVE, { folder })
  await withProcess(processFor(folder), (jobs) => jobs.run('prepare', folder))
}

/** Writes each file whole, in order, making the folders that are absent. The paths are whole, and lie in `folder`. */
export function writeInFolder(folder: string, files: FileToWrite[]): Promise<void> {
  const patience = patienceFor(files.map(({ bytes }) => bytes))
  return withProcess(processFor(folder), (jobs) => jobs.runWithin(patience, 'write', files))
}

/** Writes one file whole, in a folder that must be there. */
export function saveOutside(path: string, bytes: Uint8Array): Promise<void> {
  return withProcess(processFor(dirname(path)), (jobs) =>
    jobs.runWithin(patienceFor([bytes]), 'writeWhole', path, bytes),
  )
}

/** Its text, or null if it cannot be read, is larger than that, or is not named by its whole path. */
export async function readSmallFile(path: string, mostBytes: number): Promise<string | null> {
  return isAbsolute(path) ? withProcess(processFor(dirname(path)), (jobs) => jobs.run('read', path, mostBytes)) : null
}

/** For work too long to have a time limit of its own: it fails as soon as its folder stops answering. */
export async function whileAnswering<Result>(
  folder: string,
  use: 'read' | 'write',
  work: Promise<Result>,
): Promise<Result> {
  const jobs = processFor(folder)
  const silence = Promise.withResolvers<never>()
  const timer = setInterval(() => void jobs.run('touch', folder, use).catch(silence.reject), TOUCH_EVERY_MS)
  try {
    return await Promise.race([work, silence.promise])
  } finally {
    clearInterval(timer)
    jobs.stop()
  }
}
