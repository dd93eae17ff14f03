import { useIsLive, useView } from '#renderer/kit/index.ts'
import { rehearsalView, type RehearsalStatus } from '#shared/api/rehearsal.ts'

/** Undefined while it loads; null where there is no simulated world. */
export function useRehearsal(): RehearsalStatus | null | undefined {
  const isLive = useIsLive()
  const rehearsal = useView(rehearsalView, isLive ? null : {})
  return isLive ? null : rehearsal
}
