import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  Columns,
  DataTable,
  Day,
  Facts,
  Loading,
  MemberName,
  Meter,
  navigate,
  Page,
  Panel,
  Row,
  routeTo,
  stamped,
  Steps,
  Time,
  useInstrument,
  useT,
  useToday,
  useView,
  type Step,
  type Tone,
} from '#renderer/kit/index.ts'
import { shortfallView, type ShortfallCase } from '#shared/api/otc.ts'
import type { Shortfall, TprRequest } from '#shared/records/otc.ts'
import { formatVolume } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { endOfDay, type IsoDate } from '#shared/time.ts'
import { Amendments } from '../otc/amendments.tsx'
import { Rights } from '../otc/deal-cells.tsx'
import { LABELS } from '../otc/words.ts'
import { Scans } from '../scans/index.ts'
import { isPendingRequest, RequestPapers, requestSteps, RequestTerms, STEP_TITLES } from './request-steps.tsx'
import { openCorrectShortfall, openReport, openVoidShortfall } from './shortfall-dialogs.tsx'
import { openRequest } from './tpr-dialogs.tsx'

const TEXT = {
  title: m('Shortfall {id}', 'Niedobór {id}'),
  unknown: m('This venue has no shortfall {id}.', 'Na tej giełdzie nie ma niedoboru {id}.'),
  steps: m('Steps', 'Przebieg'),
  missing: m('Still missing', 'Wciąż brakuje'),
  due: m('Due', 'Termin'),
  bought: m('Bought', 'Dokupiono'),
  share: m('{bought} of {all}', '{bought} z {all}'),
  reported: m('The clearing house’s report', 'Zgłoszenie Izby Rozliczeniowej'),
  cover: m('Purchase in a session or by TPR', 'Zakup na sesji albo w TPR'),
  coverHint: m(
    'The member buys the rights by the end of {date}, and reports its order in writing. Its purchases count here by themselves.',
    'Członek dokupuje prawa do końca dnia {date} i potwierdza zlecenie na piśmie. Jego zakupy zaliczają się tu same.',
  ),
  purchase: m('trade {number}: {quantity}', 'transakcja nr {number}: {quantity}'),
  orderReported: m('Its written report came on {at}.', 'Pisemne potwierdzenie zlecenia wpłynęło {at}.'),
  report: m('Record its written report…', 'Zapisz pisemne potwierdzenie…'),
  requestHint: m(
    'Only if the member asks in writing to buy on a day without trading.',
    'Tylko gdy członek pisemnie wnioskuje o zakup w dniu bez obrotu.',
  ),
  request: m('Record a request…', 'Zapisz wniosek…'),
  anotherRequest: m('Record another request…', 'Zapisz kolejny wniosek…'),
  others: m('Other requests', 'Pozostałe wnioski'),
  terms: m('Request', 'Wniosek'),
  reportScans: m('Scans of the case', 'Skany w sprawie'),
  requestScans: m('Scans of the request', 'Skany wniosku'),
}

const TONES: Record<Shortfall['status'], Tone> = {
  open: 'warning',
  overdue: 'danger',
  covered: 'success',
  voided: 'neutral',
}

export function ShortfallBadge({ status }: Pick<Shortfall, 'status'>): ReactNode {
  return <Badge tone={TONES[status]} label={useT().term(`shortfall.${status}`)} />
}

type Case = ShortfallCase & { firstTprDate: IsoDate }

/** The request whose steps the page shows: one that is under way, or the one that covered the shortfall. */
function leadingRequest({ requests, missing }: Case): TprRequest | undefined {
  return requests.find(isPendingRequest) ?? requests.findLast(({ status }) => status === 'executed' && missing === 0)
}

function CaseSteps({ shortfall, request }: { shortfall: Case; request: TprRequest | undefined }): ReactNode {
  const t = useT()
  const today = useToday()
  const unit = useInstrument(shortfall.instrument)?.unit ?? 'MWh'
  const { missing, reported, due } = shortfall
  const isOpen = missing > 0
  const rights = (quantity: number): string => t.value({ quantity, unit })
  const purchases = shortfall.purchases.filter(
    ({ trade }) => !shortfall.requests.some(({ executed }) => executed?.trade === trade),
  )
  const report: Step = {
    title: TEXT.reported,
    state: shortfall.voided ? 'failed' : 'done',
    ...stamped(t, shortfall.recorded),
    detail: (
      <>
        {rights(shortfall.quantity)}
        <Amendments record={shortfall} tell={({ quantity }) => rights(quantity)} />
      </>
    ),
    actions: isOpen && (
      <>
        <Button small label={LABELS.correct} onPress={() => openCorrectShortfall(shortfall)} />
        <Button small label={LABELS.void} onPress={() => openVoidShortfall(shortfall)} />
      </>
    ),
  }
  const cover: Step = {
    title: TEXT.cover,
    state: isOpen ? (request ? 'later' : 'next') : purchases.length > 0 ? 'done' : 'skipped',
    due: endOfDay(due),
    detail: (
      <>
        {isOpen && !request && <p>{t(TEXT.coverHint, { date: { date: due } })}</p>}
        {reported && <p>{t(TEXT.orderReported, { at: { dateTime: reported.receivedAt } })}</p>}
        {purchases.map(({ trade, quantity, at }, index) => (
          <p key={index}>
            <Time at={at} /> · {t(TEXT.purchase, { number: String(trade), quantity: rights(quantity) })}
          </p>
        ))}
      </>
    ),
    actions: !reported && !shortfall.voided && (isOpen || purchases.length > 0) && (
      <Button small label={TEXT.report} onPress={() => openReport(shortfall)} />
    ),
  }
  const unasked: Step[] = [
    {
      title: STEP_TITLES.request,
      state: isOpen ? 'later' : 'skipped',
      detail: isOpen && t(TEXT.requestHint),
      actions: isOpen && <Button small label={TEXT.request} onPress={() => openRequest(shortfall)} />,
    },
    ...(isOpen ? [STEP_TITLES.agreement, STEP_TITLES.decision, STEP_TITLES.execution] : []).map((title): Step => ({
      title,
      state: 'later',
    })),
  ]
  return (
    <Steps
      label={TEXT.steps}
      steps={[report, cover, ...(request ? requestSteps(t, shortfall, request, today) : unasked)]}
    />
  )
}

function OtherRequests({
  requests,
  onShow,
}: {
  requests: TprRequest[]
  onShow: (request: TprRequest) => void
}): ReactNode {
  const t = useT()
  return (
    <Panel title={TEXT.others} flush>
      <DataTable<TprRequest>
        label={TEXT.others}
        columns={[
          { header: TEXT.terms, wrap: true, cell: (request) => <RequestTerms request={request} /> },
          { header: LABELS.status, cell: ({ status }) => <Badge label={t.term(`tpr.${status}`)} /> },
          {
            header: LABELS.actions,
            hideHeader: true,
            align: 'right',
            cell: (request) => (
              <Row>
                <RequestPapers request={request} />
              </Row>
            ),
          },
        ]}
        rows={requests}
        rowKey={({ id }) => id}
        onSelect={onShow}
        empty={null}
      />
    </Panel>
  )
}

/** `id` names the shortfall or one of its requests; `requestId` chooses the request whose steps are shown. */
export function CasePage({ id, requestId }: { id: string; requestId?: string }): ReactNode {
  const t = useT()
  const shortfall = useView(shortfallView, { id }, { keep: true })
  const unit = useInstrument(shortfall?.instrument)?.unit ?? 'MWh'
  const frame = { title: t(TEXT.title, { id: shortfall?.id ?? id }), back: routeTo('shortfalls') }
  if (shortfall === null)
    return (
      <Page {...frame}>
        <Callout tone="neutral">{t(TEXT.unknown, { id })}</Callout>
      </Page>
    )
  if (!shortfall) return <Loading />
  const { member, instrument, quantity, missing, due, status, requests } = shortfall
  const request = requests.find((named) => named.id === requestId) ?? leadingRequest(shortfall)
  const others = requests.filter((other) => other !== request)
  const bought = quantity - missing
  return (
    <Page
      {...frame}
      badge={<ShortfallBadge status={status} />}
      actions={request && missing > 0 && <Button label={TEXT.anotherRequest} onPress={() => openRequest(shortfall)} />}
    >
      <Panel>
        <Columns template="3fr 1fr">
          <Facts
            layout="strip"
            facts={[
              { label: LABELS.member, value: <MemberName id={member} /> },
              { label: LABELS.instrument, value: instrument },
              { label: TEXT.missing, value: <Rights of={{ instrument, quantity: missing }} /> },
              { label: TEXT.due, value: <Day date={due} weekday /> },
            ]}
          />
          {!shortfall.voided && (
            <Meter
              label={TEXT.bought}
              value={bought}
              max={quantity}
              valueLabel={t(TEXT.share, {
                bought: formatVolume(t.language, bought),
                all: `${formatVolume(t.language, quantity)} ${unit}`,
              })}
              tone={missing === 0 ? 'success' : 'accent'}
            />
          )}
        </Columns>
      </Panel>
      <Panel title={TEXT.steps}>
        <CaseSteps shortfall={shortfall} request={request} />
      </Panel>
      {others.length > 0 && (
        <OtherRequests
          requests={others}
          onShow={(other) => navigate(routeTo(['shortfalls', shortfall.id, other.id]), { replace: true })}
        />
      )}
      <Columns>
        <Scans thing="shortfall" id={shortfall.id} title={TEXT.reportScans} />
        {request && <Scans thing="tpr" id={request.id} title={TEXT.requestScans} />}
      </Columns>
    </Page>
  )
}
