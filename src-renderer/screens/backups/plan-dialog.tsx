import type { ReactNode } from 'react'
import { COMMON, Dialog, DialogButtons, useAttempt, useCloseDialog } from '#renderer/kit/index.ts'
import type { BackupPlan } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { BackupFields } from './backup-fields.tsx'
import { usePlanForm } from './use-plan-form.ts'

const TITLE = m('Where the copies go', 'Dokąd trafiają kopie')

export function PlanDialog({ current }: { current: BackupPlan }): ReactNode {
  const form = usePlanForm(current)
  const close = useCloseDialog()
  const { run, isPending, failure } = useAttempt()
  const footer = <DialogButtons label={COMMON.save} isPending={isPending} />
  return (
    <Dialog title={TITLE} footer={footer} onSubmit={() => run(async () => (await form.save()) && close())}>
      <BackupFields form={form} />
      {failure}
    </Dialog>
  )
}
