import type { ReactNode } from 'react'
import {
  COMMON,
  DecisionDialog,
  EventList,
  Facts,
  InstrumentField,
  MemberField,
  Money,
  PriceField,
  Quantity,
  QuantityField,
  useForm,
  useInstrument,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { memberCoverView } from '#shared/api/members.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { checkHolding, checkLimit } from './figure-warnings.ts'
import { isLossOfCover, LostCover, UnsettledTrades } from './figure-consequences.tsx'

const TEXT = {
  limitTitle: m('New transaction limit', 'Nowy limit transakcyjny'),
  holdingTitle: m('New holding', 'Nowy stan posiadania'),
  newLimit: m('New limit', 'Nowy limit'),
  newHolding: m('New holding', 'Nowy stan'),
  limitNow: m('Limit now', 'Obecny limit'),
  availableNow: m('Available now', 'Obecnie dostępne'),
  holdingNow: m('Holding now', 'Obecny stan'),
  freeNow: m('Free now', 'Obecnie wolne'),
  record: m('Record the figure', 'Zapisz wartość'),
  recorded: m('The new figure is in force.', 'Nowa wartość już obowiązuje.'),
  removesNone: m('No order is removed.', 'Żadne zlecenie nie zostanie usunięte.'),
  single: m(
    'One figure does not count as the day’s figures. If those are owed, import them or confirm the rest as unchanged.',
    'Jedna wartość nie zastępuje danych na dany dzień. Jeśli ich brakuje, zaimportuj je albo potwierdź, że pozostałe się nie zmieniły.',
  ),
  unchangedTitle: m('Limits and holdings are unchanged', 'Limity i stany posiadania bez zmian'),
  unchanged: m('Record the confirmation', 'Zapisz potwierdzenie'),
}

function Removals({ events }: { events: VenueEvent[] }): ReactNode {
  const t = useT()
  return (
    <>
      <EventList events={events.filter((event) => !isLossOfCover(event))} />
      <LostCover events={events} />
      {!events.some(isLossOfCover) && <p className="muted">{t(TEXT.removesNone)}</p>}
      <p className="muted">{t(TEXT.single)}</p>
    </>
  )
}

export function LimitDialog(given: { member?: string }): ReactNode {
  const t = useT()
  const form = useForm<{ member?: string; amount?: string }>(given)
  const { member, amount } = form.values
  const cover = useView(memberCoverView, member ? { member } : null)
  return (
    <DecisionDialog
      title={TEXT.limitTitle}
      confirm={TEXT.record}
      done={TEXT.recorded}
      command={member && amount ? { cmd: 'clearing.limit', member, amount, single: true } : null}
      warnings={[member && amount && cover && checkLimit(t, member, amount, cover.limit)]}
      consequence={(events) => <Removals events={events} />}
    >
      <MemberField label={COMMON.member} isRequired autoFocus={!given.member} {...form.field('member')} />
      <PriceField label={TEXT.newLimit} isRequired autoFocus={!!given.member} {...form.field('amount')} />
      <Facts
        facts={[
          { label: TEXT.limitNow, value: <Money value={cover?.limit} /> },
          { label: TEXT.availableNow, value: <Money value={cover?.available} /> },
        ]}
      />
      {cover?.hasPendingTrades && <UnsettledTrades />}
    </DecisionDialog>
  )
}

export function HoldingDialog(given: { member?: string; instrument?: string }): ReactNode {
  const t = useT()
  const form = useForm<{ member?: string; instrument?: string; quantity?: number }>(given)
  const { member, instrument, quantity } = form.values
  const unit = useInstrument(instrument)?.unit
  const rights = useView(memberCoverView, member ? { member } : null)?.rights.find(
    (row) => row.instrument === instrument,
  )
  const typed = member && instrument && quantity !== undefined ? { member, instrument, quantity } : null
  return (
    <DecisionDialog
      title={TEXT.holdingTitle}
      confirm={TEXT.record}
      done={TEXT.recorded}
      command={typed && { cmd: 'clearing.holding', ...typed, single: true }}
      warnings={[typed && rights && unit && checkHolding(t, typed, rights.holding, unit)]}
      consequence={(events) => <Removals events={events} />}
    >
      <MemberField label={COMMON.member} isRequired autoFocus={!given.member} {...form.field('member')} />
      <InstrumentField label={COMMON.instrument} market="RPM" isRequired {...form.field('instrument')} />
      <QuantityField
        label={TEXT.newHolding}
        unit={unit}
        isRequired
        autoFocus={!!given.member}
        {...form.field('quantity')}
      />
      {unit && (
        <Facts
          facts={[
            { label: TEXT.holdingNow, value: <Quantity long value={rights?.holding} unit={unit} /> },
            { label: TEXT.freeNow, value: <Quantity long value={rights?.free} unit={unit} /> },
          ]}
        />
      )}
      {rights?.hasPendingTrades && <UnsettledTrades />}
    </DecisionDialog>
  )
}

export function ConfirmFiguresDialog(): ReactNode {
  return <DecisionDialog title={TEXT.unchangedTitle} confirm={TEXT.unchanged} command={{ cmd: 'clearing.confirm' }} />
}
