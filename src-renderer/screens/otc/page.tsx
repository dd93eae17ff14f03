import { Ellipsis, Handshake, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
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
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { dealsView, waiversView, type DealLine } from '#shared/api/otc.ts'
import type { DealStatus, TprRequest } from '#shared/records/otc.ts'
import { m, type Message } from '#shared/text/message.ts'
import { LOT, TwoLines } from '../casework/index.ts'
import { JoinOffers } from './forms/join.tsx'
import { UnacceptedDays, useOtcDay } from './day.tsx'
import { dealActions } from './deal-actions.ts'
import { DEAL_NAME, DealName, DealState, PARTIES, PRICE } from './deal-cells.tsx'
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
  additional: m('additional TPR', 'dodatkowa TPR'),
  executed: m('executed', 'wykonana'),
  trade: m('trade {number}', 'transakcja nr {number}'),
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

/** An executed additional TPR is one of its day's deals, and counts as accepted (TPR-4). */
type Line = DealLine | TprRequest

const isAdditional = (line: Line): line is TprRequest => 'shortfall' in line

function Deals({ deals, isPart }: { deals: readonly Line[] | undefined; isPart?: boolean }): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const name = (line: Line): ReactNode =>
    isAdditional(line) ? (
      <TwoLines first={<span className="truncate">{line.id}</span>} second={t(TEXT.additional)} />
    ) : (
      <DealName deal={line} />
    )
  const state = (line: Line): ReactNode =>
    isAdditional(line) ? (
      <TwoLines
        first={<Badge tone="success" label={TEXT.executed} />}
        second={t(TEXT.trade, { number: String(line.executed?.trade) })}
      />
    ) : (
      <DealState deal={line} />
    )
  function menu(line: Line): ReactNode {
    const actions = isAdditional(line) ? [] : dealActions(line, isLive)
    return (
      actions.length > 0 && (
        <MenuButton small iconOnly variant="quiet" icon={Ellipsis} writes label={COMMON.actions} actions={actions} />
      )
    )
  }
  return (
    <Panel flush grow>
      <DataTable<Line>
        label={TEXT.title}
        virtual
        columns={[
          { header: DEAL_NAME.header, cell: name },
          PARTIES,
          LOT,
          PRICE,
          { header: COMMON.status, cell: state },
          { header: COMMON.actions, hideHeader: true, align: 'right', cell: menu },
        ]}
        rows={deals}
        rowKey={(line) => `${isAdditional(line)} ${line.id}`}
        onSelect={(line) =>
          navigate(routeTo(isAdditional(line) ? ['shortfalls', line.shortfall, line.id] : ['otc', line.id]))
        }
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
  const lines = deals && [...deals, ...day.additionalTprs]
  const actions = (
    <>
      <Button writes label={TEXT.waive} onPress={() => openWaiver()} />
      {!isLive && date === today && day.isOpen && <Button icon={Plus} writes label={TEXT.enter} onPress={openEnter} />}
    </>
  )
  return (
    <Page title={TEXT.title} badge={<DayPicker date={day.date} {...day.neighbours} />} actions={actions} fill>
      <UnacceptedDays day={day} />
      <NextStep day={day} />
      <JoinOffers deals={deals} />
      <Tabs
        label={TEXT.title}
        param="tab"
        tabs={[
          { id: 'all', label: TEXT.all, count: lines?.length, content: <Deals deals={lines} /> },
          ...STATUSES.map(([id, label]) => {
            const own = lines?.filter((line) => (isAdditional(line) ? 'accepted' : line.status) === id)
            return { id, label, count: own?.length, content: <Deals deals={own} isPart={Boolean(lines?.length)} /> }
          }),
          {
            id: 'waivers',
            label: TEXT.waivers,
            count: waivers?.filter(({ usedBy, voided }) => usedBy === null && !voided).length,
            content: <Waivers waivers={waivers} />,
          },
        ]}
      />
    </Page>
  )
}

export function OtcPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <Blotter /> : <DealPage id={id} screen="otc" />
}
