import { CirclePause } from 'lucide-react'
import type { ReactNode } from 'react'
import { takenAt, typedAt, type Stamp } from '#shared/records/stamp.ts'
import { whoDecided } from '#shared/story/stamps.ts'
import type { Phase } from '#shared/vocabulary.ts'
import { useMember } from '../stores/venue.ts'
import type { Tone } from './classes.ts'
import { NOTHING } from './figures.tsx'
import { Badge } from './status.tsx'
import type { Step } from './steps.tsx'
import { useT, type Translator } from './words.ts'
import { COMMON } from './common.ts'

/** A member's name from its id. In a table a long one is cut short, and shown whole on hover. */
export function MemberName({ id }: { id: string | null | undefined }): ReactNode {
  const name = useMember(id)?.name || id
  if (!id) return NOTHING
  return (
    <span className="member-name" title={name === id ? id : `${name} (${id})`}>
      {name}
    </span>
  )
}

const PHASE_TONES: Record<Phase, Tone> = {
  closed: 'neutral',
  'pre-auction': 'accent',
  fixing: 'accent',
  continuous: 'success',
  balancing: 'warning',
}

export function SuspendedBadge(): ReactNode {
  return <Badge tone="danger" icon={CirclePause} label={COMMON.suspended} />
}

export function PhaseBadge({ phase, suspended }: { phase: Phase; suspended?: boolean }): ReactNode {
  const t = useT()
  if (suspended) return <SuspendedBadge />
  return <Badge tone={PHASE_TONES[phase]} label={t.term(`phase.${phase}`)} />
}

/** Spread it on a `Step` that is done: `{ title, state: 'done', ...stamped(t, stamp) }`. */
export const stamped = (t: Translator, stamp: Stamp | null | undefined): Pick<Step, 'by' | 'at' | 'typedAt'> =>
  stamp ? { by: t(whoDecided(stamp)), at: takenAt(stamp), typedAt: typedAt(stamp) } : {}
