import { useState, type ReactNode } from 'react'
import { DecisionDialog, TextField, type DecisionDialogProps } from '#renderer/kit/index.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  confirm: m('Record the correction', 'Zapisz poprawkę'),
  slip: m('What the slip was', 'Na czym polegała pomyłka'),
}

interface CorrectionDialogProps extends Omit<DecisionDialogProps, 'command' | 'draft' | 'confirm'> {
  /** Null while a field is missing. */
  command: (reason: string) => CommandInput | null
}

/** COR-1. It opens on what is on record, which is no correction yet and so is not previewed. */
export function CorrectionDialog({ command, children, ...props }: CorrectionDialogProps): ReactNode {
  const [reason, setReason] = useState('')
  const draft = command('…')
  const [untouched] = useState(() => JSON.stringify(draft))
  return (
    <DecisionDialog
      {...props}
      confirm={TEXT.confirm}
      command={reason.trim() ? command(reason.trim()) : null}
      draft={JSON.stringify(draft) === untouched ? null : draft}
    >
      {children}
      <TextField label={TEXT.slip} isRequired value={reason} onChange={setReason} />
    </DecisionDialog>
  )
}
