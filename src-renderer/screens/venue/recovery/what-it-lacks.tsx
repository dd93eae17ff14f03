import { useCallback, type ReactNode } from 'react'
import { Callout, request, useFetched, useT } from '#renderer/kit/index.ts'
import { compareCopyMethod } from '#shared/api/live.ts'
import { lostNothing } from '#shared/records/restore.ts'
import { tellLoss } from '#shared/story/restore.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  comparing: m('Looking for what this copy lacks…', 'Trwa sprawdzanie, czego brakuje w tej kopii…'),
  later: m('A later copy is listed above.', 'Powyżej jest późniejsza kopia.'),
  seenIn: m('The later record is {name}.', 'Późniejszy zapis: {name}.'),
}

export function WhatItLacks({ path, hasLater }: { path: string; hasLater: boolean }): ReactNode {
  const t = useT()
  const { data: loss, problem } = useFetched(useCallback(() => request(compareCopyMethod, { path }), [path]))
  if (problem) return <Callout tone="warning">{t(problem)}</Callout>
  if (!loss) return <Callout>{t(TEXT.comparing)}</Callout>
  return (
    <Callout tone={lostNothing({ loss }) ? 'success' : loss.trades > 0 ? 'danger' : 'warning'}>
      {t(tellLoss({ loss }))}{' '}
      {hasLater ? t(TEXT.later) : loss.entries > 0 && !loss.isComplete && t(TEXT.seenIn, { name: loss.name ?? '' })}
    </Callout>
  )
}
