import { useMemo, type ReactNode } from 'react'
import { termsSchema } from '#shared/commands/amendments.ts'
import { GivenRules } from '../kit/index.ts'
import { useTerminalVenue } from './venue.ts'

/** Lets `useRules` work in the terminal. */
export function TerminalRules({ children }: { children: ReactNode }): ReactNode {
  const told = useTerminalVenue()?.amendments
  const amendments = useMemo(() => told?.map((each) => ({ ...each, set: termsSchema.parse(each.set) })) ?? [], [told])
  return <GivenRules value={amendments}>{children}</GivenRules>
}
