import { prepareFolder } from '#main/outside/folders.ts'
import { MOST_BACKUPS, type BackupPlan, type PlanFaults } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { sentenceOf } from './failure.ts'

const BAD_KEEP = m(
  'The number of backups to keep must be a whole number from 1 to {most, number}.',
  'Liczba przechowywanych kopii musi być liczbą całkowitą od 1 do {most, number}.',
)

/** Makes the folders that are absent, and says of each field why it will not do. */
export async function faultsOf(plan: BackupPlan): Promise<PlanFaults> {
  const faults: PlanFaults = {}
  if (!Number.isInteger(plan.keep) || plan.keep < 1 || plan.keep > MOST_BACKUPS)
    faults.keep = sentence(BAD_KEEP, { most: MOST_BACKUPS })
  await Promise.all(
    (['mirrorFolder', 'backupFolder'] as const)
      .filter((field) => plan[field] !== '')
      .map((field) => prepareFolder(plan[field]).catch((error: unknown) => (faults[field] = sentenceOf(error)))),
  )
  return faults
}
