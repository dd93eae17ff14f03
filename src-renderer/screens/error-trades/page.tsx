import { FileText, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  COMMON,
  Countdown,
  DataTable,
  INSTRUMENT_COLUMN,
  MemberName,
  MenuButton,
  navigate,
  Page,
  Panel,
  routeTo,
  Time,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { casesView, type CaseSummary } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { LABELS } from '../casework/index.ts'
import { openPaper } from '../papers/index.ts'
import { StatusBadge } from './case-cells.tsx'
import { CasePage } from './case-page.tsx'
import { openRequest } from './request-dialog.tsx'
import { ReturnedRequests } from './returned-requests.tsx'
import { TradedOrders } from './traded-orders.tsx'
import { NEXT_STEPS, WORDS } from './words.ts'
import './error-trades.css'

const TEXT = {
  cases: m('Cases', 'Sprawy'),
  forms: m('Blank forms', 'Puste formularze'),
}

function Cases({ cases }: { cases: CaseSummary[] }): ReactNode {
  const t = useT()
  const nextOf = ({ next, deadline }: CaseSummary): ReactNode =>
    next !== 'nothing' && (
      <>
        {t(NEXT_STEPS[next])}{' '}
        {deadline !== null && (next === 'collect' || next === 'decide-by-deadline') && <Countdown to={deadline} />}
      </>
    )
  return (
    <Panel title={TEXT.cases} flush>
      <DataTable
        label={TEXT.cases}
        maxHeight={180}
        columns={[
          { header: m('Case', 'Sprawa'), cell: ({ id }) => <a href={routeTo(['error-trades', id])}>{id}</a> },
          { header: WORDS.received, cell: ({ receivedAt }) => <Time at={receivedAt} /> },
          INSTRUMENT_COLUMN,
          { header: WORDS.applicant, cell: ({ applicant }) => <MemberName id={applicant} /> },
          {
            header: COMMON.status,
            cell: ({ status, isUnsent }) => <StatusBadge status={status} isUnsent={isUnsent} />,
          },
          { header: LABELS.nextStep, wrap: true, cell: nextOf },
        ]}
        rows={cases}
        rowKey={({ id }) => id}
        onSelect={({ id }) => navigate(routeTo(['error-trades', id]))}
        empty={null}
      />
    </Panel>
  )
}

function Overview(): ReactNode {
  const cases = useView(casesView, {})
  const actions = (
    <>
      <MenuButton
        icon={FileText}
        label={TEXT.forms}
        actions={[
          { label: WORDS.annex3, onAction: () => openPaper({ paper: 'cancellation-request' }) },
          { label: WORDS.annex4, onAction: () => openPaper({ paper: 'cancellation-statement' }) },
        ]}
      />
      <Button variant="primary" icon={Plus} writes label={WORDS.newRequest} onPress={() => openRequest()} />
    </>
  )
  return (
    <Page title={WORDS.title} actions={actions} fill>
      {cases && cases.length > 0 && <Cases cases={cases} />}
      <ReturnedRequests />
      <TradedOrders />
    </Page>
  )
}

export function ErrorTradesPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <Overview /> : <CasePage key={id} id={id} />
}
