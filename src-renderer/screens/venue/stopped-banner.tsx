import type { ReactNode } from 'react'
import { useIsLive, useIsPast } from '#renderer/kit/index.ts'
import { useStoppedAlarm } from './live-stopped.tsx'

function Alarm(): ReactNode {
  useStoppedAlarm()
  return null
}

/** The live desk has its own red bar, which is of no use to a chair who is looking elsewhere. */
export function StoppedBanner(): ReactNode {
  const isPast = useIsPast()
  return useIsLive() && !isPast && <Alarm />
}
