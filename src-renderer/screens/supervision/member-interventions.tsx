import { Eye } from 'lucide-react'
import type { ReactNode } from 'react'
import { MenuButton, useMember } from '#renderer/kit/index.ts'
import { interventionsFor } from './interventions.tsx'
import { WORDS } from './words.ts'

export function MemberInterventions({ member: id }: { member: string }): ReactNode {
  const member = useMember(id)
  return member && <MenuButton icon={Eye} writes label={WORDS.supervision} actions={interventionsFor(member)} />
}
