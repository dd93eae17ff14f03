import type { ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  MemberName,
  navigate,
  NOTHING,
  Panel,
  routeTo,
  Time,
  useIsWritable,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { returnedView, type ReturnedLine } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { openRequest } from './request-dialog.tsx'
import { TimeToAsk } from './traded-orders.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Returned as incomplete', 'Zwrócone do uzupełnienia'),
  pick: m('Pick one when its corrected form comes.', 'Wybierz wniosek, gdy wpłynie poprawiony.'),
  corrected: m('case {id}', 'sprawa {id}'),
}

/** ERR-3: no case is open, yet the member's 15 minutes are running. */
export function ReturnedRequests(): ReactNode {
  const t = useT()
  const isWritable = useIsWritable()
  const returned = useView(returnedView, {})
  if (!returned?.length) return null
  function follow({ case: id, member, traded }: ReturnedLine): void {
    if (id !== null) navigate(routeTo(['error-trades', id]))
    else if (isWritable) openRequest({ member, order: traded?.id })
  }
  const timeLeft = ({ case: id, traded }: ReturnedLine): ReactNode => {
    if (id !== null) return <a href={routeTo(['error-trades', id])}>{t(TEXT.corrected, { id })}</a>
    return traded ? <TimeToAsk order={traded} /> : NOTHING
  }
  const isAwaited = isWritable && returned.some((line) => line.case === null)
  return (
    <Panel title={TEXT.title} note={isAwaited ? TEXT.pick : undefined} flush>
      <DataTable
        label={TEXT.title}
        maxHeight={120}
        columns={[
          { header: WORDS.received, cell: ({ receivedAt }) => <Time at={receivedAt} /> },
          { header: WORDS.applicant, cell: ({ member }) => <MemberName id={member} /> },
          { header: COMMON.order, cell: ({ order }) => (order ? <span className="truncate">{order}</span> : NOTHING) },
          { header: WORDS.missing, wrap: true, cell: (line) => line.returned.reason },
          { header: WORDS.timeToAsk, align: 'right', cell: timeLeft },
        ]}
        rows={returned}
        rowKey={({ number }) => number}
        onSelect={follow}
        empty={null}
      />
    </Panel>
  )
}
