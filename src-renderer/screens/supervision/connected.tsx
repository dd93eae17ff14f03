import type { ReactNode } from 'react'
import {
  Badge,
  Callout,
  COMMON,
  DataTable,
  EmptyState,
  MemberName,
  Panel,
  Time,
  useMembers,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { supervisorsView } from '#shared/api/error-trades.ts'
import { connectedView } from '#shared/api/terminal-server.ts'
import { m } from '#shared/text/message.ts'
import { useIsTerminalOff } from '../venue/index.ts'

export const CONNECTED = m('Who is connected', 'Kto jest połączony')

const TEXT = {
  count: m('{count} of {all} members', 'członkowie giełdy: {count} z {all}'),
  off: m('The member terminal is off.', 'Terminal członków jest wyłączony.'),
  none: m('No member is admitted yet', 'Nie dopuszczono jeszcze żadnego członka giełdy'),
  connected: m('connected', 'połączony'),
  absent: m('not connected', 'niepołączony'),
  since: m('Since', 'Od'),
  terminals: m('Terminals', 'Terminale'),
  brokers: m('Signed in', 'Zalogowani'),
  call: m('Whom to call', 'Do kogo dzwonić'),
}

export function Connected(): ReactNode {
  const t = useT()
  const isOff = useIsTerminalOff()
  const connected = useView(connectedView, {})
  const byMember = new Map(connected?.map((one) => [one.member, one]))
  const supervisors = new Map(useView(supervisorsView, {})?.map((one) => [one.member, one]))
  const rows = useMembers()
    .filter(({ id, markets }) => markets.length > 0 || byMember.has(id))
    .map(({ id, phone }) => {
      const supervisor = supervisors.get(id)
      return { id, open: byMember.get(id), call: supervisor?.phone ? `${supervisor.name}, ${supervisor.phone}` : phone }
    })
    .toSorted((a, b) => Number(b.open !== undefined) - Number(a.open !== undefined))
  return (
    <>
      {isOff && <Callout tone="neutral" title={TEXT.off} />}
      <Panel title={CONNECTED} note={t(TEXT.count, { count: byMember.size, all: rows.length })} flush grow>
        <DataTable
          label={CONNECTED}
          columns={[
            { header: COMMON.member, cell: ({ id }) => <MemberName id={id} /> },
            {
              header: COMMON.status,
              cell: ({ open }) =>
                open ? <Badge tone="success" label={TEXT.connected} /> : <Badge label={TEXT.absent} />,
            },
            { header: TEXT.since, align: 'right', cell: ({ open }) => open && <Time at={open.since} /> },
            { header: TEXT.terminals, align: 'right', cell: ({ open }) => open?.terminals },
            { header: TEXT.brokers, wrap: true, cell: ({ open }) => open?.brokers.join(', ') },
            { header: TEXT.call, wrap: true, cell: ({ call }) => call },
          ]}
          rows={connected && rows}
          empty={<EmptyState title={TEXT.none} />}
          rowKey={({ id }) => id}
        />
      </Panel>
    </>
  )
}
