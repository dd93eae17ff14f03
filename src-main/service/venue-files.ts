import { randomUUID } from 'node:crypto'
import { mkdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { explained } from '#main/store/problems.ts'
import type { WorkstationOptions } from './desk-service.ts'

/** Drills, branches and restored rehearsals lie together, since one list shows them all. */
export const rehearsalsFolder = ({ options }: { options: WorkstationOptions }): string =>
  resolve(options.dataFolder, 'rehearsals')

/** Makes the folder, and returns a path in it that no file has. */
export function newVenuePath(folder: string, stem: string): string {
  const path = join(folder, `${stem}-${randomUUID().slice(0, 8)}.parkiet`)
  explained(path, () => mkdirSync(folder, { recursive: true }))
  return path
}

export function removeVenueFile(path: string): void {
  for (const suffix of ['', '-wal', '-shm', '.lock']) rmSync(path + suffix, { force: true })
}
