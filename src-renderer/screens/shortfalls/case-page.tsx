import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Columns,
  COMMON,
  DataTable,
  Day,
  Facts,
  Loading,
  Meter,
  navigate,
  Page,
  Panel,
  routeTo,
  Row,
  useInstrument,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { shortfallView } from '#shared/api/otc.ts'
import { isPendingTpr, type TprRequest } from '#shared/records/otc.ts'
import { ACCOUNT } from '#shared/text/accounts.ts'
import { formatVolume } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { LABELS, NoSuchRecord, Rights, useMemberNames } from '../casework/index.ts'
import { Scans } from '../scans/index.ts'
import { CaseSteps } from './case-steps.tsx'
import { ShortfallBadge, type Case } from './case.tsx'
import { RequestPapers, RequestTerms } from './request-steps.tsx'
import { openRequest } from './tpr-dialogs.tsx'

const TEXT = {
  title: m('Shortfall {id}', 'Niedobór {id}'),
  unknown: m('This venue has no shortfall {id}', 'Na tej giełdzie nie ma niedoboru {id}'),
  missing: m('Still missing', 'Wciąż brakuje'),
  due: m('Due', 'Termin'),
  bought: m('Bought', 'Dokupiono'),
  share: m('{bought} of {all}', '{bought} z {all}'),
  anotherRequest: m('Record another request…', 'Zapisz kolejny wniosek…'),
  others: m('Other requests', 'Pozostałe wnioski'),
  terms: m('Request', 'Wniosek'),
  reportScans: m('Scans of the case', 'Skany w sprawie'),
  requestScans: m('Scans of the request', 'Skany wniosku'),
}

/** The request whose steps the page shows: one that is under way, or the one that covered the shortfall. */
function leadingRequest({ requests, missing }: Case): TprRequest | undefined {
  return requests.find(isPendingTpr) ?? requests.findLast(({ status }) => status === 'executed' && missing === 0)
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
          { header: COMMON.status, cell: ({ status }) => <Badge label={t.term(`tpr.${status}`)} /> },
          {
            header: COMMON.actions,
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
  const nameOf = useMemberNames()
  const frame = { title: t(TEXT.title, { id: shortfall?.id ?? id }), back: routeTo('shortfalls') }
  if (shortfall === null) return <NoSuchRecord {...frame} says={t(TEXT.unknown, { id })} />
  if (!shortfall) return <Loading />
  const { member, instrument, quantity, missing, due, status, requests } = shortfall
  const request = requests.find((named) => named.id === (requestId ?? id)) ?? leadingRequest(shortfall)
  const others = requests.filter((other) => other !== request)
  const bought = quantity - missing
  return (
    <Page
      {...frame}
      badge={<ShortfallBadge status={status} />}
      subtitle={nameOf(member)}
      actions={
        request && missing > 0 && <Button writes label={TEXT.anotherRequest} onPress={() => openRequest(shortfall)} />
      }
    >
      <Panel>
        <Columns template="3fr 2fr">
          <Facts
            layout="strip"
            facts={[
              { label: COMMON.instrument, value: instrument },
              shortfall.account !== null && { label: ACCOUNT, value: shortfall.account },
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
      <Panel title={LABELS.steps}>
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
