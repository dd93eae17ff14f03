import type { ReactNode } from 'react'
import { Facts, useT, type Tone } from '#renderer/kit/index.ts'
import type { Result } from '#shared/rehearsal/debrief.ts'
import type { PlayedRules } from '#shared/training/record.ts'
import type { Sitting } from '#shared/training/sitting.ts'
import { sittingFacts } from '#shared/training/words.ts'

export const GRADE_TONES: Record<Result['grade'], Tone> = { passed: 'success', late: 'warning', failed: 'danger' }

export function SittingFacts({ sitting, rules }: { sitting: Sitting | null; rules: PlayedRules }): ReactNode {
  const t = useT()
  return (
    <Facts layout="strip" facts={sittingFacts(sitting, rules).map(([label, value]) => ({ label, value: t(value) }))} />
  )
}
