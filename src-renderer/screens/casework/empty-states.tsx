import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState, Page, useT, type Words } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

/** The page of an address that names nothing, such as a link kept from another venue. */
export function NoSuchRecord({ title, back, says }: { title: Words; back: string; says: Words }): ReactNode {
  return (
    <Page title={title} back={back}>
      <EmptyState icon={SearchX} title={says} />
    </Page>
  )
}

const NOTHING_FOUND = m('Nothing matches “{sought}”', 'Nic nie pasuje do „{sought}”')

/** In place of a list's own empty state, while a search hides all of its rows. */
export function NothingFound({ sought }: { sought: string }): ReactNode {
  return <EmptyState icon={SearchX} title={useT()(NOTHING_FOUND, { sought })} />
}
