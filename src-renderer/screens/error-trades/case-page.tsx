import { CirclePause, Ellipsis, Gavel, Inbox, Pencil, Trash2, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Columns,
  COMMON,
  EmptyState,
  Loading,
  MenuButton,
  openDialog,
  Page,
  routeTo,
  Stack,
  Tabs,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { caseView, type CaseFile } from '#shared/api/error-trades.ts'
import { isOpenCase } from '#shared/records/error-trades.ts'
import { isStillOwed } from '#shared/records/notices.ts'
import { m } from '#shared/text/message.ts'
import { NoSuchRecord } from '../casework/index.ts'
import { PaperButton } from '../papers/index.ts'
import { Scans } from '../scans/index.ts'
import { Notices, openSuspend } from '../suspensions/index.ts'
import { StatusBadge } from './case-cells.tsx'
import { CaseSteps } from './case-steps.tsx'
import { ConsentBars } from './consent-bars.tsx'
import { DecideDialog } from './decision-dialogs.tsx'
import { LeftOut } from './left-out.tsx'
import { NextStepCallout } from './next-step.tsx'
import { Parties } from './parties.tsx'
import { CorrectRequestDialog, VoidRequestDialog } from './request-corrections.tsx'
import { RequestTab } from './request-tab.tsx'
import { WithdrawDialog } from './withdraw-dialog.tsx'

const TEXT = {
  title: m('Case {id}', 'Sprawa {id}'),
  unknown: m('This venue has no case {id}', 'Na tej giełdzie nie ma sprawy {id}'),
  progress: m('Progress', 'Przebieg'),
  request: m('Request and trades', 'Wniosek i transakcje'),
  noNotices: m('Nobody has been notified', 'Nikogo nie powiadomiono'),
  suspend: m('Suspend the contract…', 'Zawieś kontrakt…'),
  suspended: m('trading is suspended', 'obrót zawieszony'),
  file: m('Case file', 'Akta sprawy'),
  more: m('Other steps', 'Inne czynności'),
  refuse: m('The Board refuses…', 'Zarząd odmawia…'),
  withdraw: m('The applicant withdraws…', 'Wnioskodawca wycofuje wniosek…'),
  correct: m('Correct the request…', 'Popraw wniosek…'),
  void: m('Void the record…', 'Unieważnij wpis…'),
}

function Actions({ file: { record, isCorrectable, isSuspended } }: { file: CaseFile }): ReactNode {
  const { id, instrument } = record
  const suspend = (): void => openSuspend({ scope: { instruments: [instrument] }, ground: 'error-trade' })
  return (
    <>
      {isSuspended ? (
        <Badge tone="danger" icon={CirclePause} label={TEXT.suspended} />
      ) : (
        isOpenCase(record) && <Button icon={CirclePause} writes label={TEXT.suspend} onPress={suspend} />
      )}
      <PaperButton paper="cancellation-case" id={id} label={TEXT.file} />
      {isCorrectable && (
        <MenuButton
          iconOnly
          icon={Ellipsis}
          writes
          label={TEXT.more}
          actions={[
            isOpenCase(record) && {
              label: TEXT.refuse,
              icon: Gavel,
              onAction: () => openDialog(<DecideDialog id={id} only="refuse" />),
            },
            isOpenCase(record) && {
              label: TEXT.withdraw,
              icon: Undo2,
              onAction: () => openDialog(<WithdrawDialog record={record} />),
            },
            { label: TEXT.correct, icon: Pencil, onAction: () => openDialog(<CorrectRequestDialog record={record} />) },
            { label: TEXT.void, icon: Trash2, onAction: () => openDialog(<VoidRequestDialog id={id} />) },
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
  if (file === null) return <NoSuchRecord {...heading} says={t(TEXT.unknown, { id })} />
  if (!file) return <Loading />
  const { record, notices } = file
  const hasTrades = record.trades.length > 0
  const progress = (
    <Stack>
      <Parties file={file} />
      <Columns template={hasTrades ? '3fr 2fr' : undefined} className="error-trades-columns">
        <CaseSteps file={file} />
        {hasTrades && <ConsentBars file={file} />}
      </Columns>
    </Stack>
  )
  return (
    <Page
      {...heading}
      badge={<StatusBadge status={record.status} isUnsent={file.isUnsent} />}
      subtitle={record.instrument}
      actions={<Actions file={file} />}
    >
      <NextStepCallout file={file} />
      <LeftOut trades={file.leftOut} />
      <Tabs
        label={heading.title}
        param="tab"
        tabs={[
          { id: 'progress', label: TEXT.progress, content: progress },
          { id: 'request', label: TEXT.request, content: <RequestTab record={record} /> },
          {
            id: 'notices',
            label: COMMON.notices,
            count: notices.filter(isStillOwed).length,
            content: (
              <Notices about={{ thing: 'case', id }} empty={<EmptyState icon={Inbox} title={TEXT.noNotices} />} />
            ),
          },
          { id: 'scans', label: COMMON.scans, content: <Scans thing="case" id={id} /> },
        ]}
      />
    </Page>
  )
}
