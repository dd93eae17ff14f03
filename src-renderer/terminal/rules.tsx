import { useMemo, type ReactNode } from 'react'
import type { TerminalVenue } from '#shared/api/terminal.ts'
import { termsSchema } from '#shared/commands/amendments.ts'
import { GivenRules } from '../kit/index.ts'

/** Lets `useRules` work in the terminal. */
export function TerminalRules({
  told,
  children,
}: {
  told: TerminalVenue['amendments'] | undefined
  children: ReactNode
}): ReactNode {
  const amendments = useMemo(() => told?.map((each) => ({ ...each, set: termsSchema.parse(each.set) })) ?? [], [told])
  return <GivenRules value={amendments}>{children}</GivenRules>
}
