import { accessSync, constants, mkdirSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { z } from 'zod'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { NO_SAFETY, safetyPlan, type Safety, type SafetyPlan } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { OpenVenue } from '../open-venue.ts'
import { BackupKeeper } from './backup-keeper.ts'
import { MirrorKeeper } from './mirror-keeper.ts'

const TEXT = {
  relative: m(
    'Give the folder’s whole path, from the disk’s root; “{folder}” is only a part.',
    'Podaj pełną ścieżkę folderu, od katalogu głównego dysku; „{folder}” to tylko jej część.',
  ),
  unwritable: m(
    'The folder {folder} cannot be made or written to; check the path and the permissions.',
    'Nie można utworzyć folderu {folder} ani w nim zapisywać; sprawdź ścieżkę i uprawnienia.',
  ),
  noFolder: m('Choose a folder for backups first.', 'Najpierw wskaż folder kopii zapasowych.'),
}

export const SAFETY = 'safety'
/** A copy carries its venue's plan, and must not start writing over that venue's mirror when somebody opens it. */
const storedPlan = z.object({ file: z.string(), plan: safetyPlan })

/** Makes the folders, or says why it cannot. */
export function prepareFolders({ backupFolder, mirrorFolder }: SafetyPlan): void {
  for (const folder of [backupFolder, mirrorFolder].filter(Boolean)) {
    if (!isAbsolute(folder)) throw new Problem(TEXT.relative, { folder })
    try {
      mkdirSync(folder, { recursive: true })
      accessSync(folder, constants.W_OK)
    } catch (cause) {
      throw new Problem(TEXT.unwritable, { folder }, { cause })
    }
  }
}

/** The plan that a file carries, whichever file it was made for. */
export const carriedPlan = (stored: StoredVenue): SafetyPlan =>
  stored.settings.get(SAFETY, storedPlan)?.plan ?? NO_SAFETY

class Keepers {
  readonly #venue: OpenVenue
  #plan = NO_SAFETY
  #mirror: MirrorKeeper | null = null
  #backups: BackupKeeper | null = null

  constructor(venue: OpenVenue) {
    this.#venue = venue
    const stored = venue.settings.get(SAFETY, storedPlan)
    if (stored?.file === resolve(venue.stored.path)) this.#follow(stored.plan)
    venue.stored.beforeClose(() => this.#follow(NO_SAFETY))
  }

  status(): Safety {
    return { plan: this.#plan, mirror: this.#mirror?.status() ?? null, backup: this.#backups?.status() ?? null }
  }

  adopt(plan: SafetyPlan): void {
    this.#venue.settings.set(SAFETY, { file: resolve(this.#venue.stored.path), plan })
    this.#follow(plan)
    this.#venue.touch()
  }

  async backUpNow(): Promise<void> {
    if (!this.#backups) throw new Problem(TEXT.noFolder)
    await this.#backups.backUpNow()
  }

  #follow(plan: SafetyPlan): void {
    this.#mirror?.stop()
    this.#backups?.stop()
    this.#plan = plan
    this.#mirror = plan.mirrorFolder ? new MirrorKeeper(this.#venue.stored, plan.mirrorFolder) : null
    this.#backups = plan.backupFolder ? new BackupKeeper(this.#venue, plan) : null
  }
}

const keepersByVenue = new WeakMap<OpenVenue, Keepers>()

/** A venue's mirror and backups. The first call starts them, so it is made as the venue opens. */
export function safetyOf(venue: OpenVenue): Keepers {
  const keepers = keepersByVenue.get(venue) ?? new Keepers(venue)
  keepersByVenue.set(venue, keepers)
  return keepers
}
