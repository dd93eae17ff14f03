import { PackageCheck, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  COMMON,
  DataTable,
  Day,
  EmptyState,
  MemberName,
  navigate,
  NOTHING,
  Page,
  Panel,
  routeTo,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { shortfallsView, type ShortfallCase } from '#shared/api/otc.ts'
import { isPendingTpr, type TprRequest } from '#shared/records/otc.ts'
import { m, type Message } from '#shared/text/message.ts'
import { LABELS, LotCell, TwoLines } from '../casework/index.ts'
import { CasePage } from './case-page.tsx'
import { ShortfallBadge } from './case.tsx'
import { openRecordShortfall } from './shortfall-dialogs.tsx'

const TEXT = {
  title: m('Shortfalls', 'Niedobory'),
  record: m('Record a shortfall…', 'Zapisz niedobór…'),
  missing: m('Still missing', 'Wciąż brakuje'),
  due: m('Due', 'Termin'),
  buys: m('The member’s purchase', 'Zakup przez członka'),
  tooLarge: m('The request has become too large', 'Wniosek przekracza niedobór'),
  none: m('No shortfalls', 'Brak niedoborów'),
  noneHint: m(
    'When the clearing house reports that a member is short of rights, record it here.',
    'Gdy Izba Rozliczeniowa zgłosi, że członkowi brakuje praw, zapisz to tutaj.',
  ),
}

const NEXT_STEPS: Partial<Record<TprRequest['status'], Message>> = {
  requested: m('The clearing house’s agreement', 'Zgoda Izby'),
  agreed: COMMON.boardDecision,
  approved: m('Execution on {date}', 'Wykonanie {date}'),
}

function Shortfalls(): ReactNode {
  const t = useT()
  function nextStep({ missing, requests }: ShortfallCase): ReactNode {
    if (missing === 0) return NOTHING
    const request = requests.find(isPendingTpr)
    if (request && request.quantity > missing) return t(TEXT.tooLarge)
    const step = request && NEXT_STEPS[request.status]
    return step ? t(step, { date: { date: request.date } }) : t(TEXT.buys)
  }
  return (
    <Page
      title={TEXT.title}
      actions={<Button variant="primary" icon={Plus} writes label={TEXT.record} onPress={openRecordShortfall} />}
      fill
    >
      <Panel flush grow>
        <DataTable<ShortfallCase>
          label={TEXT.title}
          columns={[
            {
              header: COMMON.member,
              cell: ({ id, member, account }) => (
                <TwoLines
                  first={<MemberName id={member} />}
                  second={<span className="truncate">{account === null ? id : `${id} · ${account}`}</span>}
                />
              ),
            },
            {
              header: TEXT.missing,
              align: 'right',
              cell: ({ instrument, missing }) => <LotCell instrument={instrument} quantity={missing} />,
            },
            { header: TEXT.due, cell: ({ due }) => <Day date={due} weekday /> },
            { header: COMMON.status, cell: ({ status }) => <ShortfallBadge status={status} /> },
            { header: LABELS.nextStep, wrap: true, cell: nextStep },
          ]}
          rows={useView(shortfallsView, {})}
          rowKey={({ id }) => id}
          onSelect={({ id }) => navigate(routeTo(['shortfalls', id]))}
          empty={<EmptyState icon={PackageCheck} title={TEXT.none} hint={TEXT.noneHint} />}
        />
      </Panel>
    </Page>
  )
}

export function ShortfallsPage({ path: [id, request] }: ScreenProps): ReactNode {
  return id === undefined ? <Shortfalls /> : <CasePage id={id} requestId={request} />
}
