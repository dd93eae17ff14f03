import { useState, type ReactNode } from 'react'
import { COMMON, DecisionDialog, ReasonDialog, TextField, type DecisionDialogProps } from '#renderer/kit/index.ts'
import type { CommandInput } from '#shared/commands/index.ts'

interface CorrectionDialogProps extends Omit<DecisionDialogProps, 'command' | 'draft' | 'confirm'> {
  /** Null while a field is missing. */
  command: (reason: string) => CommandInput | null
}

/** COR-1. The form starts with the recorded values, and is previewed only once they change. */
export function CorrectionDialog({ command, children, ...props }: CorrectionDialogProps): ReactNode {
  const [reason, setReason] = useState('')
  const draft = command('…')
  const [untouched] = useState(() => JSON.stringify(draft))
  return (
    <DecisionDialog
      {...props}
      confirm={COMMON.recordCorrection}
      command={reason.trim() ? command(reason.trim()) : null}
      draft={JSON.stringify(draft) === untouched ? null : draft}
    >
      {children}
      <TextField label={COMMON.mistake} isRequired value={reason} onChange={setReason} />
    </DecisionDialog>
  )
}

interface VoidingDialogProps extends Pick<
  DecisionDialogProps,
  'title' | 'confirm' | 'consequence' | 'warnings' | 'onDone'
> {
  command: (reason: string) => CommandInput
}

/** COR-1: takes back what should not have been recorded. */
export function VoidingDialog(props: VoidingDialogProps): ReactNode {
  return <ReasonDialog {...props} danger reasonLabel={COMMON.mistake} />
}
