import type { ReactNode } from 'react'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { MemberList } from './member-list.tsx'
import { MemberPage } from './member-page.tsx'

export function MembersPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <MemberList /> : <MemberPage key={id} id={id} />
}
