import type { ReactNode } from 'react'
import { ReasonDialog, useT } from '#renderer/kit/index.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import type { Resolution } from '#shared/amendments/resolutions.ts'
import { termChanges } from '#shared/amendments/rows.ts'
import { tellResolution } from '#shared/amendments/words.ts'
import { m } from '#shared/text/message.ts'
import { asOneCommand } from './amend/draft.ts'
import { Consequence } from './outlook/consequence.tsx'
import { useAmendments } from './use-amendments.ts'

const TEXT = {
  title: m('Withdrawal: {resolution}', 'Wycofanie: {resolution}'),
  confirm: m('Withdraw the amendment', 'Wycofaj zmianę'),
  done: m('The amendment is withdrawn.', 'Wycofano zmianę zasad.'),
}

export function WithdrawDialog({ parts }: { parts: Resolution }): ReactNode {
  const t = useT()
  const amendments = useAmendments()
  const [{ market, from }] = parts
  // A later part may rest on an earlier one.
  const ids = parts.map(({ id }) => id).toReversed()
  const others = amendments.filter(({ id }) => !ids.includes(id))
  return (
    <ReasonDialog
      title={t(TEXT.title, { resolution: tellResolution(parts[0]) })}
      size="large"
      by="board"
      confirm={TEXT.confirm}
      done={TEXT.done}
      isAboutCancelling
      command={(reason) => asOneCommand(ids.map((id) => ({ cmd: 'amendment.withdraw', id, reason })))}
      consequence={(events) => (
        <Consequence
          changes={termChanges(rulesOn(amendments, from), rulesOn(others, from))}
          asked={{ market, from, before: {}, after: { without: ids } }}
          events={events}
        />
      )}
    />
  )
}
