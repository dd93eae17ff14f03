import { resolve } from 'node:path'
import { z } from 'zod'
import { areCachesSpoilt } from '#main/store/spoilt-caches.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { backupPlan, NO_BACKUPS, type BackupOverview, type BackupPlan, type PlanFaults } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { VenuePart } from '../venue-part.ts'
import { BackupKeeper } from './backup-keeper.ts'
import { MirrorKeeper } from './mirror-keeper.ts'
import { faultsOf } from './plan-faults.ts'
import { ownDiskOf, SPOILT_CACHES, warningsOf, type Disks } from './warnings.ts'

const NO_FOLDER = m('Choose a folder for backups first.', 'Najpierw wskaż folder kopii zapasowych.')
const OVERTAKEN = m(
  'These folders were not saved: while they were being checked, others were chosen or the venue was closed.',
  'Tych folderów nie zapisano: w trakcie ich sprawdzania wskazano inne albo zamknięto giełdę.',
)

const MEASURE_EVERY_MS = 15_000

export const BACKUP_PLAN = 'safety'
/** A copy carries its venue's plan, and must not start writing over that venue's mirror when somebody opens it. */
const storedPlan = z.object({ file: z.string(), plan: backupPlan })

/** The plan that a file carries, whichever file it was made for. */
export const carriedPlan = (stored: Pick<StoredVenue, 'settings'>): BackupPlan =>
  stored.settings.get(BACKUP_PLAN, storedPlan)?.plan ?? NO_BACKUPS

/** A venue's mirror and backups. */
export class Backups extends VenuePart {
  #plan = NO_BACKUPS
  #proposed = NO_BACKUPS
  #mirror: MirrorKeeper | null = null
  #backups: BackupKeeper | null = null
  #ownDisk: Disks['venue'] = null
  #measuredAtMs = -Infinity

  get plan(): BackupPlan {
    return this.#plan
  }

  override start(): void {
    const stored = this.venue.settings.get(BACKUP_PLAN, storedPlan)
    if (stored?.file === resolve(this.venue.stored.path)) this.#follow(stored.plan)
  }

  override stop(): void {
    this.#follow(NO_BACKUPS)
  }

  status(): BackupOverview {
    if (performance.now() - this.#measuredAtMs >= MEASURE_EVERY_MS) {
      this.#ownDisk = ownDiskOf(resolve(this.venue.stored.path))
      this.#measuredAtMs = performance.now()
    }
    const disks = { venue: this.#ownDisk, mirror: this.#mirror?.disk ?? null, backups: this.#backups?.disk ?? null }
    return {
      plan: this.#plan,
      mirror: this.#mirror?.status() ?? null,
      backup: this.#backups?.status() ?? null,
      warnings: [
        ...(areCachesSpoilt(this.venue.settings) ? [SPOILT_CACHES] : []),
        ...warningsOf(this.#plan, disks, this.#mirror?.replaced ?? []),
      ],
    }
  }

  /** Adopts the plan, unless something is wrong with it. */
  async propose(plan: BackupPlan): Promise<PlanFaults> {
    this.#proposed = plan
    const faults = await faultsOf(plan)
    if (this.#proposed !== plan || this.venue.isClosed) throw new Problem(OVERTAKEN)
    if (Object.keys(faults).length === 0) this.adopt(plan)
    return faults
  }

  adopt(plan: BackupPlan): void {
    this.venue.settings.set(BACKUP_PLAN, { file: resolve(this.venue.stored.path), plan })
    this.#follow(plan)
    this.venue.touch()
  }

  async backUpNow(): Promise<void> {
    if (!this.#backups) throw new Problem(NO_FOLDER)
    await this.#backups.backUpNow()
  }

  /** A keeper whose folder stays goes on undisturbed. */
  #follow(plan: BackupPlan): void {
    const { mirrorFolder, backupFolder, keep } = plan
    if (mirrorFolder !== this.#plan.mirrorFolder) {
      this.#mirror?.stop()
      this.#mirror = mirrorFolder ? new MirrorKeeper(this.venue.stored, mirrorFolder) : null
    }
    if (backupFolder !== this.#plan.backupFolder) {
      this.#backups?.stop()
      this.#backups = backupFolder ? new BackupKeeper(this.venue, backupFolder, keep) : null
    } else if (this.#backups) this.#backups.keep = keep
    this.#plan = plan
  }
}
