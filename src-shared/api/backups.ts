import { z } from 'zod'
import type { Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import type { Mode } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'

const folder = z.string().max(4000)

export const MOST_BACKUPS = 10_000

/** An empty folder means that there is no such copy. The service says in words what is wrong with a plan. */
export const backupPlan = z.strictObject({ backupFolder: folder, keep: z.number(), mirrorFolder: folder })
export type BackupPlan = z.infer<typeof backupPlan>
export type PlanFaults = Partial<Record<keyof BackupPlan, Sentence>>

export const NO_BACKUPS: BackupPlan = { backupFolder: '', keep: 30, mirrorFolder: '' }

export interface MirrorStatus {
  /** How many entries it lacks. */
  behind: number
  /** Whether it has lacked some for longer than it should. */
  isLagging: boolean
  problem: Sentence | null
}

export interface BackupStatus {
  last: { at: Instant; name: string; entries: number } | null
  isRunning: boolean
  problem: Sentence | null
}

/** The copies are being made, and yet somebody should act. */
export interface BackupWarning {
  kind: 'spoilt-caches' | 'little-room' | 'mirror-replaced' | 'same-disk'
  about: 'venue' | 'mirror' | 'backups'
  line: Sentence
}

export interface BackupOverview {
  plan: BackupPlan
  mirror: MirrorStatus | null
  backup: BackupStatus | null
  /** The gravest first. */
  warnings: BackupWarning[]
}

/** A backup or a mirror, as found in a folder. */
export interface Copy {
  path: string
  name: string
  mode: Mode
  isMirror: boolean
  /** The same in all the copies of one venue. */
  origin: string
  entries: number
  /** The last entry's. */
  hash: string
  lastAt: Instant
}

export const backupsView = view('backups.status', noParams).returning<BackupOverview>()
/** Null unless the venue is a live venue's backup or mirror, opened to be read. */
export const shownCopyView = view('backups.shown', noParams).returning<Copy | null>()
export const setBackupPlanMethod = method('backups.plan', backupPlan).returning<null>()
/** The same for a form: it answers with what is wrong in each field, and saves the plan if nothing is. */
export const proposePlanMethod = method('backups.propose', backupPlan).returning<PlanFaults>()
export const backUpNowMethod = method('backups.now', noParams).returning<null>()
export const listCopiesMethod = method('backups.list', z.strictObject({ folder })).returning<Copy[]>()
/** Verifies the copy, restores it to a new file and opens that. Nothing is overwritten. */
export const restoreMethod = method('backups.restore', z.strictObject({ path: folder })).returning<{
  venue: string
  file: string
}>()
