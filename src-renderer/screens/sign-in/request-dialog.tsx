import type { ReactNode } from 'react'
import { Button, Dialog, toast, useAttempt, useCloseDialog, type DialogProps, type Words } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

interface RequestDialogProps extends Pick<DialogProps, 'title' | 'size' | 'children'> {
  confirm: Words
  done: Words
  work: () => Promise<unknown>
}

/** A form that sends a request rather than a command, since a password must stay out of the journal. */
export function RequestDialog({ confirm, done, work, children, ...dialog }: RequestDialogProps): ReactNode {
  const close = useCloseDialog()
  const attempt = useAttempt()
  async function send(): Promise<void> {
    await work()
    close()
    toast(done)
  }
  return (
    <Dialog
      {...dialog}
      onSubmit={() => attempt.run(send)}
      footer={
        <>
          <Button label={m('Cancel', 'Anuluj')} onPress={close} />
          <Button type="submit" variant="primary" label={confirm} isPending={attempt.isPending} />
        </>
      }
    >
      {children}
      {attempt.failure}
    </Dialog>
  )
}
