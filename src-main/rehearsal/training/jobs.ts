import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { cannotWrite, writeWhole } from '#main/files/write-file.ts'
import { diskOf } from '#main/outside/disk.ts'
import { clearPartials, partialPath } from '#main/outside/partials.ts'
import { backUp } from '#main/store/copies/backup.ts'
import { explained } from '#main/store/problems.ts'
import type { Transfer } from '#shared/api/training.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { startOfMinute, type Instant } from '#shared/time.ts'
import type { Check, TrainingRecord } from '#shared/training/record.ts'
import { faultOf } from './check.ts'
import {
  entryPath,
  entryText,
  playedFilePath,
  readTrainingFolder,
  TRAINING_FOLDER,
  type Contents,
  type Entry,
  type Kind,
} from './folder.ts'
import { digestOf } from './record.ts'

const TEXT = {
  noFile: m(
    'The rehearsal’s file, {file}, is missing, so the record cannot be checked.',
    'Brakuje pliku próby {file}, więc zapisu nie można sprawdzić.',
  ),
  leftOut: m('Left out: {trainee}, “{drill}”, {at}. {cause}', 'Pominięto: {trainee}, „{drill}”, {at}. {cause}'),
  nothing: m(
    'There are no training records in {folder}. Choose the folder that they were exported to, or a folder of the live venue’s copies.',
    'W folderze {folder} nie ma zapisów szkoleń. Wskaż folder, do którego je wyeksportowano, albo folder kopii giełdy rzeczywistej.',
  ),
}

/** This computer's folders. A record that was played here has its file among the rehearsals. */
export interface Home {
  records: string
  rehearsals: string
}

const filesOf = (record: TrainingRecord, { records, rehearsals }: Home): string[] => [
  playedFilePath(records, record.id),
  join(rehearsals, record.file),
]

function firstPresent(paths: string[], { file }: TrainingRecord): string {
  const path = paths.find((one) => existsSync(one))
  if (path === undefined) throw new Problem(TEXT.noFile, { file })
  return path
}

const writeEntry = (folder: string, kind: Kind, entry: Entry<Kind>): Promise<void> =>
  writeWhole(entryPath(folder, kind, entry.id), Buffer.from(entryText(entry)))

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true })
  } catch (error) {
    throw cannotWrite(folder, error)
  }
  clearPartials(folder, 'none')
}

/** Only a file that bears its record out is copied. The record follows it, so nobody finds one without the other. */
async function copyRecord(record: TrainingRecord, source: string, folder: string): Promise<void> {
  const out = playedFilePath(folder, record.id)
  const draft = partialPath(out)
  try {
    const fault = backUp(source, draft).fault ?? faultOf(record, draft)
    if (fault) throw new Problem(fault)
    explained(out, () => renameSync(draft, out))
  } finally {
    rmSync(draft, { force: true })
  }
  await writeEntry(folder, 'record', record)
}

/** Of a course or a strike that both sides have, the later change stands. Returns how many were copied. */
async function copyLater(kind: 'course' | 'strike', from: Contents, to: Contents, folder: string): Promise<number> {
  const later = [...from[kind].values()].filter(({ id, changedAt }) => changedAt > (to[kind].get(id)?.changedAt ?? -1))
  for (const entry of later) await writeEntry(folder, kind, entry)
  return later.length
}

interface Route {
  from: string
  to: string
  isThere(record: TrainingRecord, there: Contents): boolean
  copy(record: TrainingRecord): Promise<void>
}

async function transfer(route: Route): Promise<Transfer> {
  const [from, to] = [readTrainingFolder(route.from), readTrainingFolder(route.to)]
  const done: Transfer = { added: 0, known: 0, courses: 0, problems: from.problems }
  if (from.record.size + from.course.size === 0) return done
  makeFolder(route.to)
  done.courses = await copyLater('course', from, to, route.to)
  await copyLater('strike', from, to, route.to)
  for (const record of from.record.values()) {
    try {
      if (route.isThere(record, to)) done.known++
      else {
        await route.copy(record)
        done.added++
      }
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      const { trainee, drill, endedAt } = record
      const at = { dateTime: startOfMinute(endedAt) }
      done.problems.push(sentence(TEXT.leftOut, { trainee, drill: drill.title, at, cause: error.sentence }))
    }
  }
  return done
}

const isAmong = (record: TrainingRecord, contents: Contents): boolean =>
  isDeepStrictEqual(contents.record.get(record.id), record)

const send = (home: Home, folder: string): Promise<Transfer> =>
  transfer({
    from: home.records,
    to: folder,
    isThere: (record, there) => isAmong(record, there) && existsSync(playedFilePath(folder, record.id)),
    copy: (record) => copyRecord(record, firstPresent(filesOf(record, home), record), folder),
  })

/** A sound record from elsewhere also replaces one here that has lost its file, or differs, or has failed its check. */
const fetch = (home: Home, folder: string, at: Instant): Promise<Transfer> =>
  transfer({
    from: folder,
    to: home.records,
    isThere(record, here) {
      if (!isAmong(record, here) || here.check.get(record.id)?.fault) return false
      return filesOf(record, home).some((path) => existsSync(path))
    },
    async copy(record) {
      await copyRecord(record, firstPresent([playedFilePath(folder, record.id)], record), home.records)
      await writeEntry(home.records, 'check', { id: record.id, at, digest: digestOf(record), fault: null })
    },
  })

/** The slow work on records, and all that is done in other folders. It runs in a process of its own. */
export const TRAINING_JOBS = {
  async check(home: Home, record: TrainingRecord, at: Instant): Promise<Check> {
    const fault = faultOf(record, firstPresent(filesOf(record, home), record))
    const check = { id: record.id, at, digest: digestOf(record), fault }
    await writeEntry(home.records, 'check', check)
    return check
  },

  /** The folder above must be there: a share that is not mounted must not be made on this disk. */
  export(home: Home, folder: string): Promise<Transfer> {
    diskOf(dirname(folder))
    return send(home, folder)
  },

  /** It takes the records' own folder, or the one above it. */
  async merge(home: Home, folder: string, at: Instant): Promise<Transfer> {
    diskOf(folder)
    const inner = join(folder, TRAINING_FOLDER)
    const source = existsSync(inner) ? inner : folder
    const { record, course, problems } = readTrainingFolder(source)
    if (record.size + course.size + problems.length === 0) throw new Problem(TEXT.nothing, { folder })
    return fetch(home, source, at)
  },

  /** Both ways, so that a venue restored on another computer gets its records back. */
  async keepWithCopies(home: Home, folder: string, at: Instant): Promise<Transfer['problems']> {
    diskOf(dirname(folder))
    const fetched = await fetch(home, folder, at)
    return [...fetched.problems, ...(await send(home, folder)).problems]
  },
}
