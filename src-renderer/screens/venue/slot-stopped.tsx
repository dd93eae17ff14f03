import { useEffect, type ReactNode } from 'react'
import { useIsLive, useT, useVenue } from '#renderer/kit/index.ts'
import { raiseAlarm } from '#renderer/shell/alarm.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { m } from '#shared/text/message.ts'

const STOPPED = m('The live venue takes no commands', 'Giełda rzeczywista nie przyjmuje poleceń')

/** The red bar is of no use to a chair who is looking elsewhere. */
function StoppedAlarm(): ReactNode {
  const t = useT()
  const fault = useVenue()?.fault
  const isCopy = useShownCopy() !== null
  const why = useIsLive() && !isCopy && fault ? t(fault) : null
  const title = t(STOPPED)
  useEffect(() => {
    if (why) raiseAlarm(title, why)
  }, [title, why])
  return null
}

export default defineSlot({ slot: 'banner', component: StoppedAlarm })
