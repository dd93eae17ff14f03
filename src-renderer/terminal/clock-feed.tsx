import { useMemo, type ReactNode } from 'react'
import { terminalClockView } from '#shared/api/terminal.ts'
import { Clock, useClock, useClockFeed, useConnectionStatus, useViewState } from '../kit/index.ts'

export function ClockFeed(): ReactNode {
  const { data } = useViewState(terminalClockView, {})
  const reading = useMemo(() => data && { now: Date.parse(data.now), speed: data.speed, nextDueAt: Infinity }, [data])
  useClockFeed(reading, useConnectionStatus() === 'open')
  return useClock((clock) => clock.isSet) && <Clock />
}
