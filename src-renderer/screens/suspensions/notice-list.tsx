import { MailCheck } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Badge, capitalised, Columns, COMMON, DataTable, EmptyState, Panel, Time, useT } from '#renderer/kit/index.ts'
import { addresseesOf } from '#shared/records/deliveries.ts'
import type { Notice } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { NoticeCard } from './notices.tsx'
import { isOwed } from './words.ts'

const TEXT = {
  none: m('No notices in the last 30 days', 'W ostatnich 30 dniach nie było powiadomień'),
  noneHint: m(
    'Each notice that a rule demands is drafted by itself, and waits here until its delivery is recorded.',
    'Każde wymagane powiadomienie powstaje samo i czeka tu, aż zapiszesz jego doręczenie.',
  ),
  waiting: m('owed: {count}', 'czeka: {count}'),
  delivered: m('delivered', 'doręczone'),
  withdrawn: m('withdrawn', 'wycofane'),
}

function Progress({ notice: { recipients, voided } }: { notice: Notice }): ReactNode {
  const t = useT()
  const count = recipients.flatMap(addresseesOf).filter(isOwed).length
  if (count > 0) return <Badge tone="warning" label={t(TEXT.waiting, { count })} />
  return voided || recipients.some(({ status }) => status === 'withdrawn') ? (
    <Badge label={TEXT.withdrawn} />
  ) : (
    <Badge tone="success" label={TEXT.delivered} />
  )
}

export function NoticeList({ notices }: { notices: readonly Notice[] | undefined }): ReactNode {
  const t = useT()
  const [chosen, setChosen] = useState<number>()
  const shown =
    notices?.find(({ number }) => number === chosen) ??
    notices?.find(({ recipients }) => recipients.some(isOwed)) ??
    notices?.[0]
  return (
    <Columns>
      <Panel flush>
        <DataTable
          label={COMMON.notices}
          columns={[
            { header: COMMON.number, align: 'right', cell: (notice) => notice.number },
            { header: m('Drafted', 'Sporządzono'), cell: (notice) => <Time at={notice.draftedAt} /> },
            { header: m('Subject', 'Temat'), wrap: true, cell: (notice) => capitalised(t(tellNotice(notice).subject)) },
            { header: COMMON.status, cell: (notice) => <Progress notice={notice} /> },
          ]}
          rows={notices}
          rowKey={(notice) => notice.number}
          selected={shown?.number}
          onSelect={(notice) => setChosen(notice.number)}
          empty={<EmptyState icon={MailCheck} title={TEXT.none} hint={TEXT.noneHint} />}
        />
      </Panel>
      {shown && <NoticeCard notice={shown} showsText />}
    </Columns>
  )
}
