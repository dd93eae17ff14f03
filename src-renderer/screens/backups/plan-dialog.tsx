import { useState, type ReactNode } from 'react'
import { Button, Dialog, request, useAttempt, useCloseDialog } from '#renderer/kit/index.ts'
import { planSafetyMethod, type SafetyPlan } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { SafetyFields } from './safety-fields.tsx'

const TEXT = {
  title: m('Where the copies go', 'Dokąd trafiają kopie'),
  save: m('Save', 'Zapisz'),
}

export function PlanDialog({ current }: { current: SafetyPlan }): ReactNode {
  const close = useCloseDialog()
  const [plan, setPlan] = useState(current)
  const { run, isPending, failure } = useAttempt()
  const trimmed = { ...plan, backupFolder: plan.backupFolder.trim(), mirrorFolder: plan.mirrorFolder.trim() }
  return (
    <Dialog
      title={TEXT.title}
      onSubmit={() => run(() => request(planSafetyMethod, trimmed).then(close))}
      footer={<Button type="submit" variant="primary" label={TEXT.save} isPending={isPending} />}
    >
      <SafetyFields value={plan} onChange={setPlan} />
      {failure}
    </Dialog>
  )
}
