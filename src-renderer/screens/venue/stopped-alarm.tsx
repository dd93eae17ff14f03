import type { ReactNode } from 'react'
import { useIsLive, useIsPast } from '#renderer/kit/index.ts'
import { useStoppedAlarm } from './live-stopped.tsx'

function Alarm(): ReactNode {
  useStoppedAlarm()
  return null
}

/** Only sounds the alarm: the live desk already shows a red bar. */
export function StoppedAlarm(): ReactNode {
  const isPast = useIsPast()
  return useIsLive() && !isPast && <Alarm />
}
