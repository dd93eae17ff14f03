import { Eye } from 'lucide-react'
import type { ReactNode } from 'react'
import { MenuButton, useMember } from '#renderer/kit/index.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { interventionsFor } from './interventions.tsx'
import { WORDS } from './words.ts'

function Interventions({ member: id }: { member: string }): ReactNode {
  const member = useMember(id)
  return member && <MenuButton icon={Eye} writes label={WORDS.supervision} actions={interventionsFor(member)} />
}

export default defineSlot({ slot: 'member-actions', component: Interventions })
