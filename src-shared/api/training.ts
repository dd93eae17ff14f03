import { z } from 'zod'
import { LANGUAGES, type Sentence } from '../text/message.ts'
import type { IsoDate } from '../time.ts'
import { COURSE, STRIKE, type Course, type ListedRecord, type PlayedRules } from '../training/record.ts'
import { LONGEST_NAME, type Sitting } from '../training/sitting.ts'
import { method, noParams, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'

const id = z.uuid()

/** Whether the rehearsal is an exam that has not ended. */
export const examView = view('training.exam', noParams).returning<boolean>()

export interface OwnSitting {
  sitting: Sitting | null
  rules: PlayedRules
  /** Once a named trainee's drill has ended. */
  record: ListedRecord | null
}

/** Null in a venue without simulated members. */
export const sittingMethod = method('training.sitting', noParams).returning<OwnSitting | null>()

export interface TrainingOverview {
  /** By the computer's clock, whatever a rehearsal's says. */
  today: IsoDate
  /** Oldest first. */
  records: ListedRecord[]
  courses: Course[]
  /** The folders beside the live venue's mirror and backups. */
  copies: string[]
  /** Files that cannot be read, and copies that cannot be made. */
  problems: Sentence[]
}

export const trainingMethod = method('training.overview', noParams).returning<TrainingOverview>()

/** The names to offer, and the person who is signed in to the live venue. */
export const traineesMethod = method('training.trainees', noParams).returning<{ names: string[]; own: string | null }>()

export const saveCourseMethod = method('training.course', COURSE.omit({ changedAt: true })).returning<null>()
export const strikeMethod = method('training.strike', STRIKE.pick({ id: true, reason: true })).returning<null>()

/** Replays the record's file. Returns what is wrong, if anything. */
export const checkRecordMethod = method('training.check', z.strictObject({ id })).returning<Sentence | null>()

/** What an export or a merge did. */
export interface Transfer {
  added: number
  /** The records that were there already. */
  known: number
  courses: number
  problems: Sentence[]
}

const folder = z.strictObject({ folder: z.string().trim().min(1).max(1000) })
export const exportRecordsMethod = method('training.export', folder).returning<Transfer>()
export const mergeRecordsMethod = method('training.merge', folder).returning<Transfer>()

const wanted = z.discriminatedUnion('paper', [
  z.strictObject({ paper: z.literal('exam-certificate'), record: id }),
  z.strictObject({ paper: z.literal('course-certificate'), course: id, trainee: z.string().max(LONGEST_NAME) }),
  z.strictObject({ paper: z.literal('sheet'), course: id }),
])
export type TrainingPaper = z.infer<typeof wanted>

export const trainingPaperMethod = method(
  'training.paper',
  z.strictObject({ wanted, format: z.enum(['pdf', 'xlsx']), language: z.enum(LANGUAGES) }),
).returning<OutgoingFile>()
