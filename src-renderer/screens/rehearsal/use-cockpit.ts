import { useIsLive, useView } from '#renderer/kit/index.ts'
import { cockpitView, type Cockpit } from '#shared/api/rehearsal.ts'

/** Undefined while it loads; null where there is no simulated world. */
export function useCockpit(): Cockpit | null | undefined {
  const isLive = useIsLive()
  const cockpit = useView(cockpitView, isLive ? null : {})
  return isLive ? null : cockpit
}
