import { Ellipsis, Handshake, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  Countdown,
  DataTable,
  DayPicker,
  EmptyState,
  LinkButton,
  Loading,
  MenuButton,
  navigate,
  Page,
  Panel,
  routeTo,
  Tabs,
  Time,
  useIsLive,
  useNow,
  useShownDate,
  useT,
  useToday,
  useView,
  whoDecided,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { dealsView, waiversView, type DealLine, type OtcDay } from '#shared/api/otc.ts'
import type { DealStatus, Waiver } from '#shared/records/otc.ts'
import { m, type Message } from '#shared/text/message.ts'
import { PaperButton } from '../papers/index.tsx'
import { openAcceptance } from './accept-dialog.tsx'
import { hasOutage, UnacceptedDays, useOtcDay } from './day.tsx'
import { dealActions } from './deal-actions.ts'
import { DEAL_NAME, DealState, LOT, PARTIES, PRICE, TwoLines } from './deal-cells.tsx'
import { openEnter, openWaiver } from './deal-dialogs.tsx'
import { DealPage } from './deal-page.tsx'
import { LABELS } from './words.ts'

const TEXT = {
  title: m('OTC deals', 'Transakcje pozasesyjne'),
  enter: m('Enter a deal…', 'Zgłoś transakcję…'),
  waive: m('Board’s waiver…', 'Zgoda Zarządu…'),
  otherDay: m('This is not an OTC day', 'To nie jest dzień transakcji pozasesyjnych'),
  nextDay: m('The next one is {date}.', 'Najbliższy to {date}.'),
  ahead: m('Members can enter deals from {from} to {to}', 'Członkowie mogą zgłaszać transakcje od {from} do {to}'),
  running: m(
    'Members are entering and confirming deals until {to}',
    'Członkowie zgłaszają i potwierdzają transakcje do {to}',
  ),
  acceptIn: m('The acceptance can run in', 'Do akceptacji zostało'),
  due: m('Entry is over: the acceptance is next', 'Zgłaszanie zakończone: czas na akceptację'),
  dueHint: m(
    'You will see each deal’s outcome before you confirm.',
    'Przed potwierdzeniem zobaczysz wynik każdej transakcji.',
  ),
  trayHint: m(
    'There was an outage. Type in any form from the fax tray first.',
    'Była awaria. Najpierw wpisz formularze, które czekają w faksie.',
  ),
  faxes: m('Faxes', 'Faksy'),
  accept: m('Acceptance…', 'Akceptacja…'),
  accepted: m('The acceptance ran at {at}', 'Akceptację przeprowadzono {at}'),
  all: m('All', 'Wszystkie'),
  waivers: m('Waivers', 'Zgody Zarządu'),
  none: m('No deals', 'Brak transakcji'),
  noneHint: m(
    'Deals appear here as members enter them, and as you type in their faxes.',
    'Transakcje pojawiają się tu, gdy członkowie je zgłaszają albo gdy wpisujesz ich faksy.',
  ),
  noWaivers: m('No waivers', 'Brak zgód'),
  noWaiversHint: m(
    'A deal in energy-efficiency rights below 1 000 toe is accepted only with the Board’s waiver.',
    'Transakcję prawami z efektywności energetycznej poniżej 1 000 toe akceptuje się tylko za zgodą Zarządu.',
  ),
  granted: m('Granted', 'Udzielono'),
  unused: m('unused', 'niewykorzystana'),
  usedBy: m('Used by', 'Wykorzystana przez'),
}

const STATUSES: [DealStatus, Message][] = [
  ['entered', m('Unconfirmed', 'Niepotwierdzone')],
  ['confirmed', m('Confirmed', 'Potwierdzone')],
  ['accepted', m('Accepted', 'Zaakceptowane')],
  ['removed', m('Removed', 'Usunięte')],
  ['withdrawn', m('Withdrawn', 'Wycofane')],
]

function NextStep({ day }: { day: OtcDay }): ReactNode {
  const t = useT()
  const now = useNow()
  const { date, window, accepted } = day
  if (accepted) {
    const report = <PaperButton paper="otc-acceptance" date={date} />
    return <Callout tone="success" title={t(TEXT.accepted, { at: { dateTime: accepted.at } })} actions={report} />
  }
  if (!window)
    return (
      <Callout tone="neutral" title={TEXT.otherDay}>
        {t(TEXT.nextDay, { date: { date: day.next } })}
      </Callout>
    )
  const hours = { from: { time: window.from }, to: { time: window.to } }
  if (now < window.to) {
    return (
      <Callout tone="neutral" title={t(now < window.from ? TEXT.ahead : TEXT.running, hours)}>
        {t(TEXT.acceptIn)} <Countdown to={window.to} plain />.
      </Callout>
    )
  }
  const actions = (
    <>
      {hasOutage(day) && <LinkButton href={routeTo('fax', { date })} label={TEXT.faxes} />}
      <Button variant="primary" label={TEXT.accept} onPress={() => openAcceptance(date)} />
    </>
  )
  return (
    day.isOpen && (
      <Callout title={TEXT.due} actions={actions}>
        {t(hasOutage(day) ? TEXT.trayHint : TEXT.dueHint)}
      </Callout>
    )
  )
}

function Deals({ deals }: { deals: readonly DealLine[] | undefined }): ReactNode {
  const isLive = useIsLive()
  function menu(deal: DealLine): ReactNode {
    const actions = dealActions(deal, isLive)
    return (
      actions.length > 0 && (
        <MenuButton small iconOnly variant="quiet" icon={Ellipsis} label={LABELS.actions} actions={actions} />
      )
    )
  }
  return (
    <Panel flush grow>
      <DataTable<DealLine>
        label={TEXT.title}
        virtual
        columns={[
          DEAL_NAME,
          PARTIES,
          LOT,
          PRICE,
          { header: LABELS.status, cell: (deal) => <DealState deal={deal} /> },
          { header: LABELS.actions, hideHeader: true, align: 'right', cell: menu },
        ]}
        rows={deals}
        rowKey={({ id }) => id}
        onSelect={({ id }) => navigate(routeTo(['otc', id]))}
        empty={<EmptyState icon={Handshake} title={TEXT.none} hint={TEXT.noneHint} />}
      />
    </Panel>
  )
}

function Waivers({ waivers }: { waivers: readonly Waiver[] | undefined }): ReactNode {
  const t = useT()
  return (
    <Panel flush grow>
      <DataTable<Waiver>
        label={TEXT.waivers}
        columns={[
          { header: m('No.', 'Nr'), cell: ({ number }) => number },
          PARTIES,
          LOT,
          {
            header: TEXT.granted,
            wrap: true,
            cell: ({ granted }) => (
              <TwoLines
                first={granted.reason}
                second={
                  <>
                    <Time at={granted.at} /> · {whoDecided(t, granted)}
                  </>
                }
              />
            ),
          },
          {
            header: TEXT.usedBy,
            cell: ({ usedBy }) =>
              usedBy === null ? (
                <span className="muted">{t(TEXT.unused)}</span>
              ) : (
                <a href={routeTo(['otc', usedBy])}>{usedBy}</a>
              ),
          },
        ]}
        rows={waivers}
        rowKey={({ number }) => number}
        empty={<EmptyState title={TEXT.noWaivers} hint={TEXT.noWaiversHint} />}
      />
    </Panel>
  )
}

function Blotter(): ReactNode {
  const date = useShownDate()
  const today = useToday()
  const isLive = useIsLive()
  const day = useOtcDay(date)
  const deals = useView(dealsView, { date }, { keep: true })
  const waivers = useView(waiversView, {})
  if (!day) return <Loading />
  const actions = (
    <>
      <Button label={TEXT.waive} onPress={() => openWaiver()} />
      {!isLive && date === today && day.isOpen && <Button icon={Plus} label={TEXT.enter} onPress={openEnter} />}
    </>
  )
  return (
    <Page
      title={TEXT.title}
      badge={<DayPicker date={day.date} previous={day.previous} next={day.next} />}
      actions={actions}
      fill
    >
      <UnacceptedDays day={day} />
      <NextStep day={day} />
      <Tabs
        label={TEXT.title}
        param="tab"
        tabs={[
          { id: 'all', label: TEXT.all, count: deals?.length, content: <Deals deals={deals} /> },
          ...STATUSES.map(([id, label]) => {
            const own = deals?.filter(({ status }) => status === id)
            return { id, label, count: own?.length, content: <Deals deals={own} /> }
          }),
          {
            id: 'waivers',
            label: TEXT.waivers,
            count: waivers?.filter(({ usedBy }) => usedBy === null).length,
            content: <Waivers waivers={waivers} />,
          },
        ]}
      />
    </Page>
  )
}

export default function OtcPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <Blotter /> : <DealPage id={id} screen="otc" />
}
