import type { ReactNode } from 'react'
import { travelView } from '#shared/api/time-travel.ts'
import { useViewState } from '../connection/index.ts'
import { useSession } from '../stores/session.ts'
import { useShownCopy } from '../stores/shown-copy.ts'

export const useIsPast = (): boolean => Boolean(useViewState(travelView, {}).data?.past)

/** False for an auditor, in a copy, and in a look at the past. It only hides what the service would refuse. */
export function useIsWritable(): boolean {
  const isAuditor = useSession()?.who?.role === 'auditor'
  const isPast = useIsPast()
  return !useShownCopy() && !isAuditor && !isPast
}

export function IfWritable({ children }: { children: ReactNode }): ReactNode {
  return useIsWritable() && children
}
