import { CircleCheck, Megaphone } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  capitalised,
  COMMON,
  DataTable,
  EmptyState,
  MenuButton,
  navigate,
  Page,
  Panel,
  routeTo,
  Tabs,
  Time,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { noticesView, suspensionsView, type SuspensionCase } from '#shared/api/suspensions.ts'
import { AFTER_DOWNTIME } from '#shared/story/halts.ts'
import { m } from '#shared/text/message.ts'
import { Incidents } from '../decisions/index.ts'
import { ANNOUNCE, openAnnounce } from './announce-dialog.tsx'
import { BOARD_DECISIONS } from './board-decisions.tsx'
import { FaultyAddresses } from './faulty-addresses.tsx'
import { NoticeList } from './notice-list.tsx'
import { useScopeName } from './scope.ts'
import { Sessions } from './sessions.tsx'
import { openSuspend } from './suspend-dialog.tsx'
import { SuspensionDetails, SuspensionStatus } from './suspension-case.tsx'
import { isOwed, LABELS } from './words.ts'

const TEXT = {
  title: m('Suspensions', 'Zawieszenia'),
  sessions: m('Sessions and restrictions', 'Sesje i ograniczenia'),
  incidents: m('Incident reports', 'Raporty z incydentów'),
  board: m('Decision of the Board', 'Decyzja Zarządu'),
  suspend: m('Suspend trading…', 'Zawieś obrót…'),
  none: m('Nothing is suspended', 'Nic nie jest zawieszone'),
  noneHint: m(
    'F9 suspends trading from any screen, and shows what will happen before you confirm.',
    'Klawisz F9 zawiesza obrót z każdego ekranu i przed potwierdzeniem pokazuje skutki.',
  ),
  unknown: m('This venue has no suspension {id}.', 'Na tej giełdzie nie ma zawieszenia {id}.'),
}

function Suspensions({
  suspensions,
  id,
}: {
  suspensions: readonly SuspensionCase[] | undefined
  id?: string
}): ReactNode {
  const t = useT()
  const scopeName = useScopeName()
  const shown = id === undefined ? suspensions?.[0] : suspensions?.find((suspension) => suspension.id === id)
  return (
    <>
      <Panel flush>
        <DataTable
          label={TEXT.title}
          maxHeight={180}
          columns={[
            { header: COMMON.status, cell: (row) => <SuspensionStatus suspension={row} /> },
            { header: LABELS.scope, cell: (row) => <span className="truncate">{capitalised(scopeName(row))}</span> },
            {
              header: LABELS.ground,
              cell: (row) => <span className="truncate">{t.term(`ground.${row.ground}`)}</span>,
            },
            {
              header: m('Decided by', 'Decyzja'),
              cell: ({ extended, afterDowntime, imposed }) =>
                afterDowntime && !extended ? t(AFTER_DOWNTIME) : t.term(`authority.${extended ? 'board' : imposed.by}`),
            },
            { header: m('From', 'Od'), align: 'right', cell: (row) => <Time at={row.since} /> },
            {
              header: m('To', 'Do'),
              align: 'right',
              cell: (row) => <Time at={row.endedAt ?? (row.lapses ? row.until : null)} />,
            },
          ]}
          rows={suspensions}
          rowKey={(row) => row.id}
          selected={shown?.id}
          onSelect={(row) => navigate(routeTo(['suspensions', row.id]), { replace: true })}
          empty={
            <EmptyState icon={CircleCheck} title={TEXT.none} hint={TEXT.noneHint}>
              <Button writes label={TEXT.suspend} onPress={() => openSuspend()} />
            </EmptyState>
          }
        />
      </Panel>
      {shown && <SuspensionDetails suspension={shown} />}
      {suspensions && id !== undefined && !shown && <Callout tone="neutral">{t(TEXT.unknown, { id })}</Callout>}
    </>
  )
}

export function SuspensionsPage({ path: [id] }: ScreenProps): ReactNode {
  const suspensions = useView(suspensionsView, { id }, { keep: true })
  const notices = useView(noticesView, {})
  const decisions = BOARD_DECISIONS.map(({ title, icon, open }) => ({ label: title, icon, onAction: () => open() }))
  return (
    <Page
      title={TEXT.title}
      actions={
        <>
          <Button writes icon={Megaphone} label={ANNOUNCE} onPress={openAnnounce} />
          <MenuButton writes label={TEXT.board} actions={decisions} />
        </>
      }
    >
      <Tabs
        label={TEXT.title}
        param="tab"
        tabs={[
          {
            id: 'suspensions',
            label: TEXT.title,
            count: suspensions?.filter(({ status }) => status === 'active').length,
            content: <Suspensions suspensions={suspensions} id={id} />,
          },
          {
            id: 'notices',
            label: COMMON.notices,
            count: notices?.filter(({ recipients }) => recipients.some(isOwed)).length,
            content: (
              <>
                <FaultyAddresses />
                <NoticeList notices={notices} />
              </>
            ),
          },
          { id: 'sessions', label: TEXT.sessions, content: <Sessions /> },
          { id: 'incidents', label: TEXT.incidents, content: <Incidents /> },
        ]}
      />
    </Page>
  )
}
