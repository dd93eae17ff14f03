import { useState, type ReactNode } from 'react'
import {
  Callout,
  CheckboxField,
  COMMON,
  DataTable,
  DecisionDialog,
  MemberName,
  openDialog,
  Price,
  SideLabel,
  Stack,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { dealsView, type DealLine } from '#shared/api/otc.ts'
import { trayView } from '#shared/api/tray.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import { bargainOf, whyRemoved } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { LOT_IN_FULL, TwoLines } from '../casework/index.ts'
import { joinableIn, JoinOffers } from './forms/join.tsx'
import { hasOutage, useOtcDay } from './day.tsx'
import { DEAL_NAME, DealBadge, PARTIES, PRICE } from './deal-cells.tsx'
import { useStillInTray } from './still-in-tray.ts'
import { TERM_LABELS } from './words.ts'
import './otc.css'

const TEXT = {
  title: m('Acceptance of the OTC deals of {date}', 'Akceptacja transakcji pozasesyjnych z {date}'),
  confirm: m('Run the acceptance', 'Przeprowadź akceptację'),
  done: m('The acceptance has run.', 'Akceptacja została przeprowadzona.'),
  tray: m('The fax tray is empty', 'W faksie nie czeka żaden formularz'),
  noForm: m(
    'No deal’s form of that day waits, in the tray or at the machine',
    'Ani w tacce, ani w faksie nie czeka formularz transakcji z tego dnia',
  ),
  trayHint: m(
    'There was an outage that day. After the acceptance no form can be typed in or corrected.',
    'Tego dnia była awaria. Po akceptacji nie będzie można wpisać ani poprawić żadnego formularza.',
  ),
  mismatches: m(
    '{count, plural, one {# pair of forms disagrees} other {# pairs of forms disagree}}: {ids}. If that is a slip in typing, correct it first.',
    '{count, plural, one {# para formularzy jest niezgodna} few {# pary formularzy są niezgodne} many {# par formularzy jest niezgodnych} other {# pary formularzy jest niezgodne}}: {ids}. Jeśli to pomyłka przy wpisywaniu, najpierw ją popraw.',
  ),
  apart: m(
    '{id} and {from} agree but are not joined, so both will be removed.',
    '{id} i {from} są zgodne, ale niepołączone, więc obie zostaną usunięte.',
  ),
  twins: m(
    '{ids} have the same terms, and a fax is among them. Each is booked by itself: if they are one bargain, first void the forms of the repeat.',
    '{ids} mają te same warunki, a jest wśród nich faks. Każda zostanie zapisana osobno: jeśli to jedna umowa, najpierw unieważnij formularze powtórzonej.',
  ),
  summary: m(
    'To be accepted: {accepted}. To be removed: {removed}. Resting orders that lose their cover: {orders}.',
    'Do akceptacji: {accepted}. Do usunięcia: {removed}. Zlecenia, które stracą pokrycie: {orders}.',
  ),
  queue: m('Deals, in the order of acceptance', 'Transakcje w kolejności akceptacji'),
  outcome: m('Outcome', 'Wynik'),
  waiver: m('under waiver {number}', 'na podstawie zgody nr {number}'),
  none: m(
    'No deal is pending. The acceptance only closes the day.',
    'Nie czeka żadna transakcja. Akceptacja tylko zamknie dzień.',
  ),
  orders: m('Resting orders that will be removed', 'Zlecenia, które zostaną usunięte z tabeli zleceń'),
}

type DealResult = DealLine & { waiver: number | null }

function resultsOf(events: readonly VenueEvent[], deals: readonly DealLine[]): DealResult[] {
  const byId = new Map(deals.map((deal) => [deal.id, deal]))
  return events.flatMap((event): DealResult[] => {
    if (event.type !== 'deal.accepted' && event.type !== 'deal.removed') return []
    const deal = byId.get(event.id)
    if (!deal) return []
    return event.type === 'deal.accepted'
      ? [{ ...deal, status: 'accepted', waiver: event.waiver }]
      : [{ ...deal, status: 'removed', removal: event.removal, waiver: null }]
  })
}

/** FAX-5: a member may also have entered in the system what it had faxed, which the fax form's warnings cannot catch. */
function twinsIn(deals: readonly DealLine[]): DealLine[][] {
  const confirmed = deals.filter(({ status }) => status === 'confirmed')
  return [...Map.groupBy(confirmed, bargainOf).values()].filter(
    (alike) => alike.length > 1 && alike.some(({ forms }) => forms.some(({ voided }) => !voided)),
  )
}

function Consequence({ events, deals }: { events: readonly VenueEvent[]; deals: readonly DealLine[] }): ReactNode {
  const t = useT()
  const { accepted = 0, removed = 0 } = events.find((event) => event.type === 'acceptance.ran') ?? {}
  const orders = events.filter(
    (event): event is EventOf<'order.ended'> => event.type === 'order.ended' && event.status === 'removed',
  )
  function why(result: DealResult): ReactNode {
    const removal = whyRemoved(result)
    return removal ? t.term(removal) : result.waiver !== null && t(TEXT.waiver, { number: String(result.waiver) })
  }
  return (
    <Stack className="otc-consequence">
      <strong>{t(TEXT.summary, { accepted, removed, orders: orders.length })}</strong>
      <DataTable<DealResult>
        label={TEXT.queue}
        columns={[
          DEAL_NAME,
          PARTIES,
          LOT_IN_FULL,
          PRICE,
          {
            header: TEXT.outcome,
            cell: (result) => <TwoLines first={<DealBadge deal={result} />} second={why(result)} />,
          },
        ]}
        rows={resultsOf(events, deals)}
        rowKey={({ id }) => id}
        rowTone={({ removal }) => (removal ? 'danger' : 'success')}
        empty={<p className="muted">{t(TEXT.none)}</p>}
      />
      {orders.length > 0 && <h4 className="eyebrow">{t(TEXT.orders)}</h4>}
      <DataTable<EventOf<'order.ended'>>
        label={TEXT.orders}
        columns={[
          { header: COMMON.order, cell: ({ id }) => <span className="truncate">{id}</span> },
          { header: COMMON.member, cell: ({ member }) => <MemberName id={member} /> },
          { header: COMMON.side, cell: ({ side }) => <SideLabel side={side} /> },
          LOT_IN_FULL,
          { header: TERM_LABELS.price, align: 'right', cell: ({ price }) => <Price value={price} /> },
        ]}
        rows={orders}
        rowKey={({ number }) => number}
        empty={null}
      />
    </Stack>
  )
}

/** OTC-5, OTC-6, LIVE-4 */
function AcceptDialog({ date }: { date: IsoDate }): ReactNode {
  const t = useT()
  const day = useOtcDay(date)
  const deals = useView(dealsView, { date })
  const [isTrayEmpty, setTrayEmpty] = useState(false)
  const tray = useView(trayView, {})
  const stillInTray = useStillInTray(tray)
  if (!day || !deals || !tray) return null
  const asksTray = hasOutage(day)
  const command = { cmd: 'otc.accept', date, trayEmpty: asksTray || undefined } as const
  const joinable = joinableIn(deals)
  const mismatches = deals.filter(({ removal }) => removal === 'mismatch').map(({ id }) => id)
  return (
    <DecisionDialog
      title={t(TEXT.title, { date: { date } })}
      size="large"
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={asksTray && !isTrayEmpty ? null : command}
      draft={command}
      refreshOn={`${joinable.length} ${tray.waiting.length}`}
      warnings={[
        ...stillInTray,
        ...joinable.map((halves) => t(TEXT.apart, { ...halves })),
        ...twinsIn(deals).map((alike) => t(TEXT.twins, { ids: alike.map(({ id }) => id).join(', ') })),
      ]}
      consequence={(events) => (
        <>
          <JoinOffers deals={deals} />
          {mismatches.length > 0 && (
            <Callout tone="warning">
              {t(TEXT.mismatches, { count: mismatches.length, ids: mismatches.join(', ') })}
            </Callout>
          )}
          {asksTray && (
            <CheckboxField
              label={tray.waiting.length > 0 ? TEXT.noForm : TEXT.tray}
              hint={TEXT.trayHint}
              isRequired
              autoFocus
              value={isTrayEmpty}
              onChange={setTrayEmpty}
            />
          )}
          <Consequence events={events} deals={deals} />
        </>
      )}
    />
  )
}

export const openAcceptance = (date: IsoDate): void => openDialog(<AcceptDialog date={date} />, 'otc-accept')
