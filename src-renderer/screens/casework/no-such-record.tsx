import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState, Page, type Words } from '#renderer/kit/index.ts'

/** The page of an address that names nothing, such as a link kept from another venue. */
export function NoSuchRecord({ title, back, says }: { title: Words; back: string; says: Words }): ReactNode {
  return (
    <Page title={title} back={back}>
      <EmptyState icon={SearchX} title={says} />
    </Page>
  )
}
