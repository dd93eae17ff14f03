import { useState } from 'react'
import { request } from '#renderer/kit/index.ts'
import { proposePlanMethod, type PlanFaults, type BackupPlan } from '#shared/api/backups.ts'
import type { Sentence } from '#shared/text/message.ts'
import { pathOf } from './typed-path.ts'

export interface PlanForm {
  plan: BackupPlan
  set: (change: Partial<BackupPlan>) => void
  /** A field's error, until the field is changed. */
  faultOf: (field: keyof BackupPlan) => Sentence | undefined
  /** Undefined while no field is refused. */
  forgetFaults: (() => void) | undefined
  /** False if a field was refused. */
  save: () => Promise<boolean>
}

export function usePlanForm(before: BackupPlan): PlanForm {
  const [plan, setPlan] = useState(before)
  const [refused, setRefused] = useState<{ plan: BackupPlan; faults: PlanFaults }>()
  return {
    plan,
    set: (change) => setPlan((last) => ({ ...last, ...change })),
    faultOf: (field) => (refused?.plan[field] === plan[field] ? refused.faults[field] : undefined),
    forgetFaults: refused && (() => setRefused(undefined)),
    async save() {
      const folders = { mirrorFolder: pathOf(plan.mirrorFolder), backupFolder: pathOf(plan.backupFolder) }
      const faults = await request(proposePlanMethod, { ...plan, ...folders })
      setRefused({ plan, faults })
      return Object.keys(faults).length === 0
    },
  }
}
