import { Ellipsis, Handshake, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  COMMON,
  DataTable,
  DayPicker,
  EmptyState,
  Loading,
  MenuButton,
  navigate,
  Page,
  Panel,
  routeTo,
  Tabs,
  useIsLive,
  useShownDate,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { dealsView, waiversView, type DealLine } from '#shared/api/otc.ts'
import type { DealStatus } from '#shared/records/otc.ts'
import { m, type Message } from '#shared/text/message.ts'
import { LOT } from '../casework/cells.tsx'
import { UnacceptedDays, useOtcDay } from './day.tsx'
import { dealActions } from './deal-actions.ts'
import { DEAL_NAME, DealState, PARTIES, PRICE } from './deal-cells.tsx'
import { openEnter } from './deal-dialogs.tsx'
import { DealPage } from './deal-page.tsx'
import { NextStep } from './next-step.tsx'
import { openWaiver } from './waiver-dialog.tsx'
import { Waivers } from './waivers.tsx'

const TEXT = {
  noneHere: m('No deal has this status', 'Żadna transakcja nie ma tego statusu'),
  title: m('OTC deals', 'Transakcje pozasesyjne'),
  enter: m('Enter a deal…', 'Zgłoś transakcję…'),
  waive: m('Board’s waiver…', 'Zgoda Zarządu…'),
  all: m('All', 'Wszystkie'),
  waivers: m('Waivers', 'Zgody Zarządu'),
  none: m('No deals', 'Brak transakcji'),
  noneHint: m(
    'Deals appear here as members enter them, and as you type in their faxes.',
    'Transakcje pojawiają się tu, gdy członkowie je zgłaszają albo gdy wpisujesz ich faksy.',
  ),
}

const STATUSES: [DealStatus, Message][] = [
  ['entered', m('Unconfirmed', 'Niepotwierdzone')],
  ['confirmed', m('Confirmed', 'Potwierdzone')],
  ['accepted', m('Accepted', 'Zaakceptowane')],
  ['removed', m('Removed', 'Usunięte')],
  ['withdrawn', m('Withdrawn', 'Wycofane')],
]

function Deals({ deals, isPart }: { deals: readonly DealLine[] | undefined; isPart?: boolean }): ReactNode {
  const isLive = useIsLive()
  function menu(deal: DealLine): ReactNode {
    const actions = dealActions(deal, isLive)
    return (
      actions.length > 0 && (
        <MenuButton small iconOnly variant="quiet" icon={Ellipsis} writes label={COMMON.actions} actions={actions} />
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
          { header: COMMON.status, cell: (deal) => <DealState deal={deal} /> },
          { header: COMMON.actions, hideHeader: true, align: 'right', cell: menu },
        ]}
        rows={deals}
        rowKey={({ id }) => id}
        onSelect={({ id }) => navigate(routeTo(['otc', id]))}
        empty={
          <EmptyState
            icon={Handshake}
            title={isPart ? TEXT.noneHere : TEXT.none}
            hint={isPart ? undefined : TEXT.noneHint}
          />
        }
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
      <Button writes label={TEXT.waive} onPress={() => openWaiver()} />
      {!isLive && date === today && day.isOpen && <Button icon={Plus} writes label={TEXT.enter} onPress={openEnter} />}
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
            return { id, label, count: own?.length, content: <Deals deals={own} isPart={Boolean(deals?.length)} /> }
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
