import type { ReactNode } from 'react'
import { Columns, FolderField, IntegerField, request } from '#renderer/kit/index.ts'
import { planSafetyMethod, type SafetyPlan } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { pathOf } from './typed-path.ts'

const TEXT = {
  backupFolder: m('Folder for backups', 'Folder kopii zapasowych'),
  backupHint: m(
    'A verified copy is made when the day is closed, and again after midnight.',
    'Sprawdzona kopia powstaje przy zamknięciu dnia i ponownie po północy.',
  ),
  keep: m('Backups to keep', 'Liczba przechowywanych kopii'),
  mirrorFolder: m('Folder for the mirror', 'Folder kopii lustrzanej'),
  mirrorHint: m(
    'Every entry is copied there within moments. Choose another disk, or a network share.',
    'Każdy wpis trafia tam niemal natychmiast. Wybierz inny dysk albo zasób sieciowy.',
  ),
}

export const savePlan = ({ mirrorFolder, backupFolder, keep }: SafetyPlan): Promise<null> =>
  request(planSafetyMethod, { mirrorFolder: pathOf(mirrorFolder), backupFolder: pathOf(backupFolder), keep })

export function SafetyFields({
  value,
  onChange,
}: {
  value: SafetyPlan
  onChange: (plan: SafetyPlan) => void
}): ReactNode {
  return (
    <>
      <FolderField
        label={TEXT.mirrorFolder}
        hint={TEXT.mirrorHint}
        autoFocus
        value={value.mirrorFolder}
        onChange={(mirrorFolder) => onChange({ ...value, mirrorFolder })}
      />
      <FolderField
        label={TEXT.backupFolder}
        hint={TEXT.backupHint}
        value={value.backupFolder}
        onChange={(backupFolder) => onChange({ ...value, backupFolder })}
      />
      <Columns template="200px">
        <IntegerField
          label={TEXT.keep}
          isRequired
          value={value.keep || undefined}
          onChange={(keep = 0) => onChange({ ...value, keep })}
        />
      </Columns>
    </>
  )
}
