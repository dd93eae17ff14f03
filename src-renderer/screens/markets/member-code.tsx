import type { ReactNode } from 'react'
import { useMember } from '#renderer/kit/index.ts'

/** For rows that have no room for the name, which shows on hover. */
export function MemberCode({ id }: { id: string }): ReactNode {
  return (
    <span className="truncate" title={useMember(id)?.name}>
      {id}
    </span>
  )
}
