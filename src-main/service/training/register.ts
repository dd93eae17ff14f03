import { dirname, isAbsolute, join, resolve } from 'node:path'
import { RELATIVE, whileAnswering } from '#main/outside/folders.ts'
import { JobProcess, withProcess } from '#main/outside/job-process.ts'
import {
  entryPath,
  entryText,
  readTrainingFolder,
  TRAINING_FOLDER,
  type Contents,
  type Entry,
  type Kind,
} from '#main/rehearsal/training/folder.ts'
import type { Home, TRAINING_JOBS } from '#main/rehearsal/training/jobs.ts'
import { digestOf } from '#main/rehearsal/training/record.ts'
import type { Transfer } from '#shared/api/training.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import type { Course, ListedRecord, Strike, TrainingRecord } from '#shared/training/record.ts'
import { personKey } from '#shared/training/standing.ts'
import { rehearsalsFolder, replaceFile } from '../venue-files.ts'
import type { Workstation } from '../workstation.ts'

const TEXT = {
  noRecord: m('There is no such training record.', 'Nie ma takiego zapisu szkolenia.'),
  noCourse: m('There is no such course.', 'Nie ma takiego programu.'),
  nameTaken: m('There is a course named “{name}” already.', 'Program o nazwie „{name}” już istnieje.'),
  nothing: m(
    'There are no records or courses to export yet.',
    'Nie ma jeszcze zapisów ani programów do wyeksportowania.',
  ),
}

/** A job takes as long as its files are large; a folder that stops answering ends it sooner. */
const LONGEST_JOB_SECONDS = 3600

type Jobs = typeof TRAINING_JOBS

function wholePath(folder: string): string {
  if (!isAbsolute(folder)) throw new Problem(RELATIVE, { folder })
  return resolve(folder)
}

/** This computer's training records and courses. They belong to no one venue, and lie in the data folder. */
export class TrainingRegister {
  /** Rises with each change that the copies must follow. */
  revision = 0
  readonly #workstation: Workstation
  readonly #home: Home
  #read: ReturnType<typeof readTrainingFolder> | undefined

  constructor(workstation: Workstation) {
    this.#workstation = workstation
    this.#home = {
      records: resolve(workstation.options.dataFolder, TRAINING_FOLDER),
      rehearsals: rehearsalsFolder(workstation),
    }
  }

  get now(): Instant {
    return this.#workstation.wallClock.now()
  }

  get problems(): Sentence[] {
    return this.#contents.problems
  }

  /** Oldest first. */
  get records(): ListedRecord[] {
    return [...this.#contents.record.values()].map((one) => this.#listed(one)).toSorted((a, b) => a.endedAt - b.endedAt)
  }

  get courses(): Course[] {
    return [...this.#contents.course.values()]
      .filter(({ isRemoved }) => !isRemoved)
      .toSorted((a, b) => a.name.localeCompare(b.name, 'pl'))
  }

  find(id: string): ListedRecord | null {
    const record = this.#contents.record.get(id)
    return record ? this.#listed(record) : null
  }

  record(id: string): ListedRecord {
    const record = this.find(id)
    if (!record) throw new Problem(TEXT.noRecord)
    return record
  }

  course(id: string): Course {
    const course = this.courses.find((one) => one.id === id)
    if (!course) throw new Problem(TEXT.noCourse)
    return course
  }

  add(record: TrainingRecord): void {
    if (!this.#contents.record.has(record.id)) this.#keep('record', record)
  }

  saveCourse(course: Omit<Course, 'changedAt'>): void {
    const { id, name, isRemoved } = course
    if (!isRemoved && this.courses.some((other) => other.id !== id && personKey(other.name) === personKey(name)))
      throw new Problem(TEXT.nameTaken, { name })
    this.#keep('course', { ...course, changedAt: this.#after(this.#contents.course.get(id)) })
  }

  strike(strike: Omit<Strike, 'changedAt'>): void {
    const { id } = this.record(strike.id)
    this.#keep('strike', { ...strike, changedAt: this.#after(this.#contents.strike.get(id)) })
  }

  /** Replays the records' files, and keeps what came of each. Returns the faults. */
  check(ids: readonly string[]): Promise<(Sentence | null)[]> {
    const records = ids.map((id) => this.record(id))
    return this.#outside(this.#home.records, async (jobs) => {
      const faults: (Sentence | null)[] = []
      for (const { strike: _strike, check: _check, ...record } of records)
        faults.push((await jobs.runWithin(LONGEST_JOB_SECONDS, 'check', this.#home, record, this.now)).fault)
      return faults
    })
  }

  async exportTo(folder: string): Promise<Transfer> {
    if (this.records.length + this.courses.length === 0) throw new Problem(TEXT.nothing)
    const inner = join(wholePath(folder), TRAINING_FOLDER)
    return this.#outside(folder, (jobs) => jobs.runWithin(LONGEST_JOB_SECONDS, 'export', this.#home, inner))
  }

  async mergeFrom(folder: string): Promise<Transfer> {
    const whole = wholePath(folder)
    return this.#outside(whole, (jobs) =>
      jobs.runWithin(LONGEST_JOB_SECONDS, 'merge', this.#home, whole, this.now),
    ).finally(() => this.revision++)
  }

  /** Returns what could not be copied. */
  keepIn(folder: string): Promise<Sentence[]> {
    return this.#outside(dirname(folder), (jobs) =>
      jobs.runWithin(LONGEST_JOB_SECONDS, 'keepWithCopies', this.#home, folder, this.now),
    )
  }

  get #contents(): ReturnType<typeof readTrainingFolder> {
    return (this.#read ??= readTrainingFolder(this.#home.records))
  }

  #listed(record: TrainingRecord): ListedRecord {
    const [strike, check] = [this.#contents.strike.get(record.id), this.#contents.check.get(record.id)]
    return {
      ...record,
      strike: strike?.reason ? strike : null,
      check: check && check.digest === digestOf(record) ? check : null,
    }
  }

  /** A change is later than what it changes, even if that came from a computer whose clock is ahead. */
  #after(former: { changedAt: Instant } | undefined): Instant {
    return Math.max(this.now, (former?.changedAt ?? 0) + 1)
  }

  #keep<Of extends Kind>(kind: Of, entry: Entry<Of>): void {
    replaceFile(entryPath(this.#home.records, kind, entry.id), entryText(entry))
    const contents: Contents = this.#contents
    contents[kind].set(entry.id, entry)
    this.revision++
  }

  #outside<Result>(folder: string, work: (jobs: JobProcess<Jobs>) => Promise<Result>): Promise<Result> {
    return withProcess(new JobProcess<Jobs>('rehearsal/training/training.worker', folder), (jobs) =>
      whileAnswering(folder, 'read', work(jobs)),
    ).finally(() => (this.#read = undefined))
  }
}

const registers = new WeakMap<Workstation, TrainingRegister>()

export function registerOf(workstation: Workstation): TrainingRegister {
  const register = registers.get(workstation) ?? new TrainingRegister(workstation)
  registers.set(workstation, register)
  return register
}
