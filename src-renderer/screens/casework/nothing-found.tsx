import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

const NOTHING_FOUND = m('Nothing matches “{sought}”', 'Nic nie pasuje do „{sought}”')

/** In place of a list's own empty state, while a search hides all of its rows. */
export function NothingFound({ sought }: { sought: string }): ReactNode {
  return <EmptyState icon={SearchX} title={useT()(NOTHING_FOUND, { sought })} />
}
