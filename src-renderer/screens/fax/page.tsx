import { Printer } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  COMMON,
  DataTable,
  DayPicker,
  EmptyState,
  Loading,
  MemberName,
  MenuButton,
  navigate,
  Page,
  Panel,
  routeTo,
  useNow,
  useShownDate,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { dealsView, type DealLine, type OtcDay } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import { Contact, LOT, TwoLines } from '../casework/index.ts'
import {
  AGREES_WITH,
  ClosedDay,
  DEAL_NAME,
  DealPage,
  DealState,
  hasOutage,
  JoinOffers,
  openAcceptance,
  openRecordForm,
  owedBy,
  PARTIES,
  PRICE,
  TypeAwaitedButton,
  UnacceptedDays,
  useOtcDay,
} from '../otc/index.ts'
import { openPaper } from '../papers/index.ts'
import { Outages } from './outages.tsx'
import { TrayPanel } from './tray/panel.tsx'
import { Received } from './tray/received.tsx'

const TEXT = {
  title: m('Fax desk', 'Faksy'),
  type: m('Type in a form…', 'Wpisz formularz…'),
  print: m('Print', 'Drukuj'),
  pack: m('Outage pack', 'Pakiet na czas awarii'),
  blank: m('Blank form', 'Pusty formularz'),
  waiting: m('Waiting for the other form', 'Czekają na drugi formularz'),
  owedBy: m('Owed by', 'Na kogo czeka'),
  pairs: m('Deals made by fax', 'Transakcje z faksu'),
  none: m('No pair of forms yet', 'Nie ma jeszcze żadnej pary formularzy'),
  noneHint: m(
    'The seller faxes a notification and the buyer a confirmation. Type each in as it comes, in either order.',
    'Sprzedający wysyła zgłoszenie, a kupujący potwierdzenie. Wpisuj je, jak przychodzą, w dowolnej kolejności.',
  ),
  due: m('Once the tray is empty, run the acceptance', 'Gdy wpiszesz wszystkie formularze, przeprowadź akceptację'),
  accept: m('Acceptance…', 'Akceptacja…'),
}

function Debtor({ deal }: { deal: DealLine }): ReactNode {
  const t = useT()
  const id = owedBy(deal)
  if (deal.otherHalf !== null) return <span className="muted">{t(AGREES_WITH, { id: deal.otherHalf })}</span>
  return <TwoLines first={<MemberName id={id} />} second={<Contact member={id} />} />
}

function FaxDayStatus({ day }: { day: OtcDay }): ReactNode {
  const now = useNow()
  if (!day.window || day.accepted) return <ClosedDay day={day} />
  const accept = <Button writes label={TEXT.accept} onPress={() => openAcceptance(day.date)} />
  return day.isOpen && now >= day.window.to && <Callout title={TEXT.due} actions={accept} />
}

function FaxDesk(): ReactNode {
  const date = useShownDate()
  const day = useOtcDay(date)
  const deals = useView(dealsView, { date, byFax: true })
  if (!day || !deals) return <Loading />
  const waiting = deals.filter(({ awaits }) => awaits && hasOutage(day))
  const shared = { rowKey: ({ id }: DealLine) => id, onSelect: ({ id }: DealLine) => navigate(routeTo(['fax', id])) }
  const papers = [
    { label: TEXT.pack, onAction: () => openPaper({ paper: 'outage-pack' }) },
    { label: TEXT.blank, onAction: () => openPaper({ paper: 'otc-fax-form' }) },
  ]
  const actions = (
    <>
      <MenuButton icon={Printer} label={TEXT.print} actions={papers} />
      {day.isOpen && <Button writes label={TEXT.type} shortcut="F2" onPress={() => openRecordForm({ date })} />}
    </>
  )
  return (
    <Page
      title={TEXT.title}
      badge={<DayPicker date={day.date} previous={day.previous} next={day.next} />}
      actions={actions}
    >
      <UnacceptedDays day={day} />
      <FaxDayStatus day={day} />
      <JoinOffers deals={deals} />
      <Outages day={day} />
      <TrayPanel />
      {waiting.length > 0 && (
        <Panel title={TEXT.waiting} flush>
          <DataTable<DealLine>
            label={TEXT.waiting}
            columns={[
              DEAL_NAME,
              { header: TEXT.owedBy, cell: (deal) => <Debtor deal={deal} /> },
              LOT,
              PRICE,
              {
                header: COMMON.actions,
                hideHeader: true,
                align: 'right',
                cell: (deal) => deal.otherHalf === null && <TypeAwaitedButton deal={deal} />,
              },
            ]}
            rows={waiting}
            rowTone={() => 'warning'}
            empty={null}
            {...shared}
          />
        </Panel>
      )}
      <Panel title={TEXT.pairs} flush>
        <DataTable<DealLine>
          label={TEXT.pairs}
          columns={[
            DEAL_NAME,
            PARTIES,
            LOT,
            PRICE,
            { header: COMMON.status, cell: (deal) => <DealState deal={deal} /> },
          ]}
          rows={deals.filter(({ awaits }) => !awaits)}
          empty={<EmptyState icon={Printer} title={TEXT.none} hint={TEXT.noneHint} />}
          {...shared}
        />
      </Panel>
      <Received date={date} />
    </Page>
  )
}

export function FaxPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <FaxDesk /> : <DealPage id={id} screen="fax" />
}
