import { z } from 'zod'
import type { Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import type { Mode } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'

const folder = z.string().max(4000)

/** An empty folder means that there is no such copy. */
export const safetyPlan = z.strictObject({
  backupFolder: folder,
  keep: z.int().min(1).max(10_000),
  mirrorFolder: folder,
})
export type SafetyPlan = z.infer<typeof safetyPlan>

export const NO_SAFETY: SafetyPlan = { backupFolder: '', keep: 30, mirrorFolder: '' }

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

export interface Safety {
  plan: SafetyPlan
  mirror: MirrorStatus | null
  backup: BackupStatus | null
}

/** A backup or a mirror, as found in a folder. */
export interface Copy {
  path: string
  name: string
  mode: Mode
  isMirror: boolean
  entries: number
  lastAt: Instant
}

export const safetyView = view('backups.status', noParams).returning<Safety>()
export const planSafetyMethod = method('backups.plan', safetyPlan).returning<null>()
export const backUpNowMethod = method('backups.now', noParams).returning<null>()
export const listCopiesMethod = method('backups.list', z.strictObject({ folder })).returning<Copy[]>()
/** Verifies the copy, restores it to a new file and opens that. Nothing is overwritten. */
export const restoreMethod = method('backups.restore', z.strictObject({ path: folder })).returning<{
  venue: string
  file: string
}>()
