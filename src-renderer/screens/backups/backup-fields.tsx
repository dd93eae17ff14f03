import type { ReactNode, SyntheticEvent } from 'react'
import { flushSync } from 'react-dom'
import { Columns, FolderField, IntegerField } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import type { PlanForm } from './use-plan-form.ts'

const TEXT = {
  backupFolder: m('Folder for backups', 'Folder kopii zapasowych'),
  backupHint: m(
    'A verified copy is made when the day is closed, and again after midnight.',
    'Sprawdzona kopia powstaje przy zamknięciu dnia i ponownie po północy.',
  ),
  keep: m('Backups to keep', 'Liczba przechowywanych kopii'),
  keepHint: m(
    'A day makes two. Those made by hand are counted apart.',
    'Dziennie powstają dwie. Kopie utworzone ręcznie są liczone osobno.',
  ),
  mirrorFolder: m('Folder for the mirror', 'Folder kopii lustrzanej'),
  mirrorHint: m(
    'Every entry is copied there within moments. Choose another disk, or a network share.',
    'Każdy wpis trafia tam niemal natychmiast. Wybierz inny dysk albo zasób sieciowy.',
  ),
}

export function BackupFields({ form: { plan, set, faultOf, forgetFaults } }: { form: PlanForm }): ReactNode {
  // Clears the error: it blocks submitting, and the folder may be fixed while its path stays the same.
  function tryAgain({ target }: SyntheticEvent): void {
    if (!forgetFaults || !(target instanceof HTMLInputElement)) return
    flushSync(forgetFaults)
    setTimeout(() => target.form?.requestSubmit())
  }
  return (
    <div className="stack" onInvalidCapture={tryAgain}>
      <FolderField
        label={TEXT.mirrorFolder}
        hint={TEXT.mirrorHint}
        error={faultOf('mirrorFolder')}
        autoFocus
        value={plan.mirrorFolder}
        onChange={(mirrorFolder) => set({ mirrorFolder })}
      />
      <FolderField
        label={TEXT.backupFolder}
        hint={TEXT.backupHint}
        error={faultOf('backupFolder')}
        value={plan.backupFolder}
        onChange={(backupFolder) => set({ backupFolder })}
      />
      <Columns template="280px">
        <IntegerField
          label={TEXT.keep}
          hint={TEXT.keepHint}
          error={faultOf('keep')}
          isRequired
          value={Number.isNaN(plan.keep) ? undefined : plan.keep}
          onChange={(keep = NaN) => set({ keep })}
        />
      </Columns>
    </div>
  )
}
