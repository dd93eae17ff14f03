import { GraduationCap } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState, LinkButton, Page, type Words } from '#renderer/kit/index.ts'
import { ROUTES, WORDS } from './words.ts'

export function NoWorld({ title, says = WORDS.noWorld }: { title: Words; says?: Words }): ReactNode {
  return (
    <Page title={title} back={ROUTES.drills}>
      <EmptyState icon={GraduationCap} title={says} hint={WORDS.noWorldHint}>
        <LinkButton href={ROUTES.drills} label={WORDS.drills} />
      </EmptyState>
    </Page>
  )
}
