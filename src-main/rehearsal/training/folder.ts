// This computer's records, their copies and an export all have one layout: a small file for each record, course and
// strike, so that two computers can add to one folder.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { z } from 'zod'
import { UNREADABLE_FOLDER } from '#main/outside/disk.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import {
  CHECK,
  COURSE,
  RECORD,
  STRIKE,
  type Check,
  type Course,
  type Strike,
  type TrainingRecord,
} from '#shared/training/record.ts'

const UNREADABLE = m(
  '{path} is damaged, or comes from a newer Parkiet. It was left as it is.',
  'Plik {path} jest uszkodzony albo pochodzi z nowszego Parkietu. Pozostał bez zmian.',
)

const LARGEST_BYTES = 1_000_000

/** The name of the folder within a folder of copies or an export. */
export const TRAINING_FOLDER = 'parkiet-training'

interface Entries {
  record: TrainingRecord
  course: Course
  strike: Strike
  check: Check
}
export type Kind = keyof Entries
export type Entry<Of extends Kind> = Entries[Of]
export type Contents = { [Of in Kind]: Map<string, Entries[Of]> }

export const entryPath = (folder: string, kind: Kind, id: string): string => join(folder, `${kind}-${id}.json`)
export const entryText = (entry: Entry<Kind>): string => `${JSON.stringify(entry, null, 2)}\n`

/** Where a record's rehearsal lies beside it. */
export const playedFilePath = (folder: string, id: string): string => join(folder, `record-${id}.parkiet`)

function readEntry<Read>(path: string, schema: z.ZodType<Read>): Read | undefined {
  try {
    if (statSync(path).size > LARGEST_BYTES) return undefined
    return schema.safeParse(JSON.parse(new TextDecoder().decode(readFileSync(path)))).data
  } catch {
    return undefined
  }
}

function namesIn(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder).toSorted() : []
  } catch (cause) {
    throw new Problem(UNREADABLE_FOLDER, { folder }, { cause })
  }
}

/** A file that cannot be read is named, and does not hide the others. */
export function readTrainingFolder(folder: string): Contents & { problems: Sentence[] } {
  const names = namesIn(folder)
  const problems: Sentence[] = []
  function readAll<Read extends { id: string }>(kind: Kind, schema: z.ZodType<Read>): Map<string, Read> {
    const found = new Map<string, Read>()
    for (const name of names.filter((one) => one.startsWith(`${kind}-`) && one.endsWith('.json'))) {
      const path = join(folder, name)
      const entry = readEntry(path, schema)
      if (!entry) problems.push(sentence(UNREADABLE, { path }))
      // A file manager's "copy (2)" must not take the place of the original.
      else if (!found.has(entry.id) || path === entryPath(folder, kind, entry.id)) found.set(entry.id, entry)
    }
    return found
  }
  return {
    record: readAll('record', RECORD),
    course: readAll('course', COURSE),
    strike: readAll('strike', STRIKE),
    check: readAll('check', CHECK),
    problems,
  }
}
