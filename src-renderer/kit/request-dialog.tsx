import type { ReactNode } from 'react'
import { Dialog, DialogButtons, useCloseDialog, type DialogProps } from './dialog.tsx'
import { toast } from './toast.tsx'
import { useAttempt } from './use-attempt.tsx'
import type { Words } from './words.ts'

interface RequestDialogProps extends Pick<DialogProps, 'title' | 'size' | 'children'> {
  confirm: Words
  isDangerous?: boolean
  /** A toast, where the screen does not show the outcome by itself. */
  done?: Words
  work: () => Promise<unknown>
}

/** A form that sends a request, where `DecisionDialog` sends a command. A problem stays beside what was typed. */
export function RequestDialog({
  confirm,
  isDangerous,
  done,
  work,
  children,
  ...dialog
}: RequestDialogProps): ReactNode {
  const close = useCloseDialog()
  const attempt = useAttempt()
  async function send(): Promise<void> {
    await work()
    close()
    if (done) toast(done)
  }
  return (
    <Dialog
      {...dialog}
      onSubmit={() => attempt.run(send)}
      footer={
        <DialogButtons variant={isDangerous ? 'danger' : 'primary'} label={confirm} isPending={attempt.isPending} />
      }
    >
      {children}
      {attempt.failure}
    </Dialog>
  )
}
