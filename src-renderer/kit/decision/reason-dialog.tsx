import { useState, type ReactNode } from 'react'
import type { CommandInput } from '#shared/commands/index.ts'
import { COMMON } from '../common.ts'
import { TextField } from '../fields/text-fields.tsx'
import type { Words } from '../words.ts'
import { DecisionDialog, type DecisionDialogProps } from './decision-dialog.tsx'

interface ReasonDialogProps extends Omit<DecisionDialogProps, 'command' | 'draft'> {
  /** The command with this reason; null while other fields are missing. */
  command: (reason: string) => CommandInput | null
  reasonLabel?: Words
  /** The reason comes first, and has the focus, unless this is set. */
  reasonLast?: boolean
}

/** A decision that needs a reason. Its consequence is shown before the reason is typed. */
export function ReasonDialog({
  command,
  reasonLabel = COMMON.reason,
  reasonLast,
  children,
  ...props
}: ReasonDialogProps): ReactNode {
  const [reason, setReason] = useState('')
  const field = <TextField label={reasonLabel} isRequired autoFocus={!reasonLast} value={reason} onChange={setReason} />
  return (
    <DecisionDialog
      size={children ? 'large' : 'medium'}
      {...props}
      command={reason.trim() ? command(reason.trim()) : null}
      draft={command('…')}
    >
      {!reasonLast && field}
      {children}
      {reasonLast && field}
    </DecisionDialog>
  )
}
