import { useEffect, type ReactNode } from 'react'
import { Callout, raiseAlarm, useIsLive, useIsPast, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { useVenues } from './venues.ts'

const STOPPED = m('The live venue takes no commands.', 'Giełda rzeczywista nie przyjmuje poleceń.')

/** Sounds when the live venue stops, and returns whether it has. */
function useStoppedAlarm(): boolean {
  const line = useT()(STOPPED)
  const isStopped = useVenues()?.isLiveStopped === true
  useEffect(() => {
    if (isStopped) raiseAlarm('Parkiet', line)
  }, [isStopped, line])
  return isStopped
}

/** Says, outside the live venue's desk, that it has stopped. Its own desk gives the cause. */
export function LiveStopped({ actions }: { actions?: ReactNode }): ReactNode {
  const t = useT()
  return (
    useStoppedAlarm() && (
      <Callout tone="danger" actions={actions}>
        {t(STOPPED)}
      </Callout>
    )
  )
}

function Alarm(): ReactNode {
  useStoppedAlarm()
  return null
}

/** Only sounds the alarm: the live desk already shows a red bar. */
export function StoppedAlarm(): ReactNode {
  const isPast = useIsPast()
  return useIsLive() && !isPast && <Alarm />
}
