import { hash, randomUUID } from 'node:crypto'
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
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

/** The same file keeps its id across restarts, so a page that reconnects finds its venue. */
export const idOf = (file: string): string => hash('sha256', resolve(file)).slice(0, 12)

/** Replaces a small file of the workstation's in one step, so that a crash leaves the old text or the new. */
export function replaceFile(path: string, text: string, mode?: number): void {
  explained(path, () => {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(`${path}.new`, text, { mode, flush: true })
    renameSync(`${path}.new`, path)
  })
}
