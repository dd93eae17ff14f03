import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { errorCode } from '#main/error-code.ts'
import { Problem } from '#shared/problem.ts'
import { HOUR } from '#shared/time.ts'

const PARTIAL = /(?:\.(\d+))?\.partial(?:-journal)?$/

/** The name that a file has until it is whole. It tells which process is writing it. */
export const partialPath = (path: string): string => `${path}.${process.pid}.partial`

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

/** A name that does not begin with `ownPrefix` may be another program's, or be in the making on another computer. */
function isAbandoned(folder: string, name: string, ownPrefix: string): boolean {
  const partial = PARTIAL.exec(name)
  if (!partial) return false
  const isOld = Date.now() - statSync(join(folder, name)).mtimeMs > 6 * HOUR
  if (!name.startsWith(ownPrefix)) return isOld && name.includes('.parkiet.')
  return isOld || partial[1] === undefined || !isRunning(Number(partial[1]))
}

/** Removes the copies that were cut off. What cannot be removed now is tried again at the next start. */
export function clearPartials(folder: string, ownPrefix: string): void {
  for (const name of orNothing(() => readdirSync(folder)) ?? [])
    orNothing(() => isAbandoned(folder, name, ownPrefix) && rmSync(join(folder, name)))
}

/** For file work that may fail without harm. */
export function orNothing<Result>(fileWork: () => Result): Result | undefined {
  try {
    return fileWork()
  } catch (error) {
    if (!(error instanceof Problem) && errorCode(error) === undefined) throw error
    return undefined
  }
}
