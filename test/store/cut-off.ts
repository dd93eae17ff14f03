import assert from 'node:assert/strict'
import { linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import type { MirrorBatch } from '#main/store/copies/mirror-batch.ts'
import { appendToMirror } from '#main/store/copies/mirror.ts'

export const PAGE_BYTES = 8192

export interface CutOff {
  file: Buffer
  journal: Buffer
}

/**
 * Appends the batch, and returns the mirror as it lay on the disk after each of that commit's page writes. SQLite
 * writes its `-journal` first, then the changed pages in order, and then deletes the journal; a second link keeps it.
 */
export function statesWhileAppending(path: string, batch: MirrorBatch): CutOff[] {
  const before = readFileSync(path)
  writeFileSync(`${path}-journal`, '')
  linkSync(`${path}-journal`, `${path}.link`)
  appendToMirror(path, batch)
  const [after, journal] = [readFileSync(path), readFileSync(`${path}.link`)]
  rmSync(`${path}.link`)
  assert.ok(journal.length > PAGE_BYTES, 'the commit’s journal was caught')

  const states: CutOff[] = []
  for (let end = 512; end < journal.length; end += PAGE_BYTES)
    states.push({ file: before, journal: journal.subarray(0, end) })
  for (let end = PAGE_BYTES; end <= after.length; end += PAGE_BYTES) {
    const file = Buffer.concat([after.subarray(0, end), before.subarray(end)])
    if (!states.at(-1)?.file.equals(file)) states.push({ file, journal })
  }
  return states
}

export function layDown(path: string, { file, journal }: CutOff): void {
  writeFileSync(path, file)
  writeFileSync(`${path}-journal`, journal)
}
