import { CirclePause, Ellipsis, Gavel, Inbox, Pencil, Trash2, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Columns,
  DataTable,
  EmptyState,
  Facts,
  Loading,
  MemberName,
  MenuButton,
  openDialog,
  Page,
  Panel,
  Price,
  routeTo,
  Stack,
  Tabs,
  Time,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { PaperButton } from '#renderer/screens/papers/index.tsx'
import { Scans } from '#renderer/screens/scans/index.ts'
import { Notices } from '#renderer/screens/suspensions/notices.tsx'
import { openSuspend } from '#renderer/screens/suspensions/suspend-dialog.tsx'
import { caseView, type CaseFile } from '#shared/api/error-trades.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { DecideDialog, VoidDialog, WithdrawDialog } from './decision-dialogs.tsx'
import { NextStepCallout } from './next-step.tsx'
import { Parties } from './parties.tsx'
import { StatusBadge, tellTerms } from './parts.tsx'
import { CaseSteps, ConsentBars } from './progress.tsx'
import { CorrectRequestDialog } from './request-dialog.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Case {id}', 'Sprawa {id}'),
  unknown: m('This venue has no such case', 'Na tej giełdzie nie ma takiej sprawy'),
  progress: m('Progress', 'Przebieg'),
  request: m('Request and trades', 'Wniosek i transakcje'),
  notices: m('Notices', 'Powiadomienia'),
  noNotices: m('Nobody has been notified', 'Nikogo nie powiadomiono'),
  scans: m('Scans', 'Skany'),
  suspend: m('Suspend the contract…', 'Zawieś kontrakt…'),
  suspended: m('trading is suspended', 'obrót zawieszony'),
  file: m('Case file', 'Akta sprawy'),
  more: m('Other steps', 'Inne czynności'),
  refuse: m('The Board refuses…', 'Zarząd odmawia…'),
  withdraw: m('The applicant withdraws…', 'Wnioskodawca wycofuje wniosek…'),
  correct: m('Correct the request…', 'Popraw wniosek…'),
  void: m('Void the record…', 'Unieważnij wpis…'),
  wrong: m('What was wrong', 'Błędnie wprowadzono'),
  inCase: m('in the case', 'w sprawie'),
  cancelled: m('cancelled', 'anulowana'),
  stands: m('stands', 'w mocy'),
  late: m('late: out of the settlement price', 'po terminie: poza kursem rozliczeniowym'),
}

const isOpen = ({ status }: CancellationCase): boolean => status === 'requested' || status === 'notified'

function Request({ record }: { record: CancellationCase }): ReactNode {
  const t = useT()
  const { applicant, order, terms, errors, receivedAt, signedBy, status, trades, lateTrades } = record
  const fate = isOpen(record) ? TEXT.inCase : status === 'cancelled' ? TEXT.cancelled : TEXT.stands
  const rows = [
    ...lateTrades.map((trade) => ({ ...trade, fate: status === 'voided' ? TEXT.stands : TEXT.late })),
    ...trades.map((trade) => ({ ...trade, fate })),
  ]
  return (
    <>
      <Panel>
        <Facts
          facts={[
            { label: WORDS.applicant, value: <MemberName id={applicant} /> },
            { label: WORDS.order, value: terms ? `${terms.number} (${order}): ${tellTerms(t, terms)}` : order },
            { label: TEXT.wrong, value: errors.map((error) => t.term(`error.${error}`)).join(', ') },
            { label: WORDS.received, value: <Time at={receivedAt} /> },
            { label: WORDS.signedBy, value: signedBy },
          ]}
        />
      </Panel>
      <Panel flush>
        <DataTable
          label={WORDS.trades}
          columns={[
            { header: m('No.', 'Nr'), align: 'right', cell: (row) => row.number },
            { header: m('Made', 'Zawarta'), cell: (row) => <Time at={row.at} seconds /> },
            { header: WORDS.price, align: 'right', cell: (row) => <Price value={row.price} /> },
            { header: WORDS.contracts, align: 'right', cell: (row) => row.quantity },
            { header: m('Buyer', 'Kupujący'), cell: (row) => <MemberName id={row.buyer} /> },
            { header: m('Seller', 'Sprzedający'), cell: (row) => <MemberName id={row.seller} /> },
            { header: m('Status', 'Status'), cell: (row) => <Badge label={row.fate} /> },
          ]}
          rows={rows}
          rowKey={(row) => row.number}
          empty={null}
        />
      </Panel>
    </>
  )
}

function Actions({ file: { record, isCorrectable, isSuspended } }: { file: CaseFile }): ReactNode {
  const { id, instrument } = record
  const suspend = (): void => openSuspend({ scope: { instruments: [instrument] }, ground: 'error-trade' })
  return (
    <>
      {isSuspended ? (
        <Badge tone="danger" icon={CirclePause} label={TEXT.suspended} />
      ) : (
        isOpen(record) && <Button icon={CirclePause} label={TEXT.suspend} onPress={suspend} />
      )}
      <PaperButton paper="cancellation-case" id={id} label={TEXT.file} />
      {isCorrectable && (
        <MenuButton
          iconOnly
          icon={Ellipsis}
          label={TEXT.more}
          actions={[
            isOpen(record) && {
              label: TEXT.refuse,
              icon: Gavel,
              onAction: () => openDialog(<DecideDialog id={id} only="refuse" />),
            },
            isOpen(record) && {
              label: TEXT.withdraw,
              icon: Undo2,
              onAction: () => openDialog(<WithdrawDialog record={record} />),
            },
            { label: TEXT.correct, icon: Pencil, onAction: () => openDialog(<CorrectRequestDialog record={record} />) },
            { label: TEXT.void, icon: Trash2, onAction: () => openDialog(<VoidDialog id={id} />) },
          ]}
        />
      )}
    </>
  )
}

export function CasePage({ id }: { id: string }): ReactNode {
  const t = useT()
  const file = useView(caseView, { id })
  const heading = { title: t(TEXT.title, { id }), back: routeTo('error-trades') }
  if (!file) return <Page {...heading}>{file === null ? <EmptyState title={TEXT.unknown} /> : <Loading />}</Page>
  const { record, notices } = file
  const progress = (
    <Stack>
      <Parties file={file} />
      <Columns template="3fr 2fr" className="error-trades-columns">
        <CaseSteps file={file} />
        {record.trades.length > 0 && <ConsentBars file={file} />}
      </Columns>
    </Stack>
  )
  return (
    <Page
      {...heading}
      badge={<StatusBadge status={record.status} />}
      subtitle={record.instrument}
      actions={<Actions file={file} />}
    >
      <NextStepCallout file={file} />
      <Tabs
        label={heading.title}
        param="tab"
        tabs={[
          { id: 'progress', label: TEXT.progress, content: progress },
          { id: 'request', label: TEXT.request, content: <Request record={record} /> },
          {
            id: 'notices',
            label: TEXT.notices,
            count: notices.filter(({ recipients }) => recipients.some(({ status }) => status === 'owed')).length,
            content: (
              <Notices about={{ thing: 'case', id }} empty={<EmptyState icon={Inbox} title={TEXT.noNotices} />} />
            ),
          },
          { id: 'scans', label: TEXT.scans, content: <Scans thing="case" id={id} /> },
        ]}
      />
    </Page>
  )
}
