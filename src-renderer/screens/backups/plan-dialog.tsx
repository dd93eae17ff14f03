import { useState, type ReactNode } from 'react'
import { COMMON, RequestDialog } from '#renderer/kit/index.ts'
import type { SafetyPlan } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { SafetyFields, savePlan } from './safety-fields.tsx'

const TITLE = m('Where the copies go', 'Dokąd trafiają kopie')

export function PlanDialog({ current }: { current: SafetyPlan }): ReactNode {
  const [plan, setPlan] = useState(current)
  return (
    <RequestDialog title={TITLE} confirm={COMMON.save} work={() => savePlan(plan)}>
      <SafetyFields value={plan} onChange={setPlan} />
    </RequestDialog>
  )
}
