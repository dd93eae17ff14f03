import { FileText, Handshake, Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  Countdown,
  DataTable,
  EmptyState,
  MemberName,
  MenuButton,
  navigate,
  Page,
  Panel,
  Price,
  routeTo,
  SearchField,
  SideLabel,
  Time,
  useNow,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { openPaper } from '#renderer/screens/papers/index.tsx'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { casesView, tradedOrdersView, type CaseSummary, type TradedOrder } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { CasePage } from './case-page.tsx'
import { StatusBadge } from './parts.tsx'
import { openRequest } from './request-dialog.tsx'
import { NEXT_STEPS, WORDS } from './words.ts'

const TEXT = {
  cases: m('Cases', 'Sprawy'),
  forms: m('Blank forms', 'Puste formularze'),
  annex3: m('Request (annex 3)', 'Wniosek (załącznik 3)'),
  annex4: m('Statement (annex 4)', 'Oświadczenie (załącznik 4)'),
  orders: m('Orders that traded', 'Zlecenia z transakcjami'),
  pick: m('Pick the one that the request names.', 'Wybierz to, którego dotyczy wniosek.'),
  older: m('The latest are shown; search for an older one.', 'Widać najnowsze; starsze można wyszukać.'),
  search: m('Member, order or trade no.', 'Członek, nr zlecenia lub transakcji'),
  timeLeft: m('Time to ask', 'Czas na wniosek'),
  over: m('over', 'minął'),
  inCase: m('in a case', 'w sprawie'),
  final: m('cannot be cancelled', 'bez anulowania'),
  none: m('No RIF trade waits for clearing', 'Żadna transakcja RIF nie czeka na rozliczenie'),
  noneFound: m('No such order has traded', 'Takie zlecenie nie ma transakcji'),
  noneHint: m(
    'A member may ask to cancel a trade within 15 minutes of it. Its order is listed here until the hand-over.',
    'Członek może wnioskować o anulowanie w ciągu 15 minut od transakcji. Zlecenie widać tu do przekazania do rozliczenia.',
  ),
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
    <Panel flush>
      <DataTable
        label={TEXT.cases}
        maxHeight={210}
        columns={[
          { header: m('Case', 'Sprawa'), cell: ({ id }) => <a href={routeTo(['error-trades', id])}>{id}</a> },
          { header: WORDS.received, cell: ({ receivedAt }) => <Time at={receivedAt} /> },
          { header: WORDS.instrument, cell: ({ instrument }) => instrument },
          { header: WORDS.applicant, cell: ({ applicant }) => <MemberName id={applicant} /> },
          { header: m('Status', 'Status'), cell: ({ status }) => <StatusBadge status={status} /> },
          { header: m('Next step', 'Następny krok'), wrap: true, cell: nextOf },
        ]}
        rows={cases}
        rowKey={({ id }) => id}
        onSelect={({ id }) => navigate(routeTo(['error-trades', id]))}
        empty={null}
      />
    </Panel>
  )
}

/** Until the first of its trades that a request could still reach grows too old (ERR-2). */
function TimeToAsk({ order: { trades } }: { order: TradedOrder }): ReactNode {
  const t = useT()
  const now = useNow()
  const free = trades.filter(({ standing }) => standing === 'free')
  const first = free.find(({ requestBy }) => requestBy >= now)
  if (first) return <Countdown to={first.requestBy} plain />
  if (free.length > 0) return <span className="muted">{t(TEXT.over)}</span>
  return trades.some(({ standing }) => standing === 'in-case') ? (
    <Badge tone="accent" label={TEXT.inCase} />
  ) : (
    <span className="muted">{t(TEXT.final)}</span>
  )
}

function Orders(): ReactNode {
  const [search, setSearch] = useState('')
  const found = useView(tradedOrdersView, { search }, { keep: true })
  return (
    <Panel
      title={TEXT.orders}
      note={found?.hasOlder ? TEXT.older : TEXT.pick}
      actions={<SearchField label={TEXT.search} value={search} onChange={setSearch} />}
      className="error-trades-orders"
      flush
      grow
    >
      <DataTable
        label={TEXT.orders}
        columns={[
          { header: m('No.', 'Nr'), align: 'right', cell: ({ number }) => number },
          { header: WORDS.member, cell: ({ member }) => <MemberName id={member} /> },
          { header: WORDS.order, cell: ({ id }) => <span className="truncate">{id}</span> },
          { header: WORDS.instrument, cell: ({ instrument }) => instrument },
          { header: m('Side', 'Strona'), cell: ({ side }) => <SideLabel side={side} /> },
          { header: m('Qty', 'Ilość'), align: 'right', cell: ({ quantity }) => quantity },
          { header: m('Limit', 'Limit'), align: 'right', cell: ({ price }) => <Price value={price} /> },
          { header: WORDS.trades, align: 'right', cell: ({ trades }) => trades.length },
          { header: TEXT.timeLeft, align: 'right', cell: (order) => <TimeToAsk order={order} /> },
        ]}
        rows={found?.orders}
        rowKey={({ number }) => number}
        onSelect={({ member, id }) => openRequest({ member, order: id })}
        empty={<EmptyState icon={Handshake} title={search ? TEXT.noneFound : TEXT.none} hint={TEXT.noneHint} />}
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
          { label: TEXT.annex3, onAction: () => openPaper({ paper: 'cancellation-request' }) },
          { label: TEXT.annex4, onAction: () => openPaper({ paper: 'cancellation-statement' }) },
        ]}
      />
      <Button variant="primary" icon={Plus} label={WORDS.newRequest} onPress={() => openRequest()} />
    </>
  )
  return (
    <Page title={WORDS.title} actions={actions} fill>
      {cases && cases.length > 0 && <Cases cases={cases} />}
      <Orders />
    </Page>
  )
}

export default function ErrorTradesPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <Overview /> : <CasePage key={id} id={id} />
}
