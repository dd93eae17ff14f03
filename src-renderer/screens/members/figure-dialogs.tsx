import type { ReactNode } from 'react'
import {
  Callout,
  DecisionDialog,
  EventList,
  Facts,
  InstrumentField,
  MemberField,
  Money,
  PriceField,
  Quantity,
  QuantityField,
  RuleLink,
  useForm,
  useInstrument,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { memberCoverView } from '#shared/api/members.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { WORDS } from './words.ts'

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
  pending: m('Some trades are not handed over yet', 'Są transakcje jeszcze nieprzekazane do rozliczenia'),
  pendingHint: m(
    'They are counted on top of this figure. If the clearing house has already included them, they count twice.',
    'Doliczamy je do tej wartości. Jeśli Izba już je uwzględniła, policzą się dwa razy.',
  ),
  removes: m(
    '{count, plural, one {# order loses its cover and is removed} other {# orders lose their cover and are removed}}',
    '{count, plural, one {# zlecenie traci pokrycie i zostanie usunięte} few {# zlecenia tracą pokrycie i zostaną usunięte} many {# zleceń traci pokrycie i zostanie usuniętych} other {# zlecenia traci pokrycie}}',
  ),
  removesNone: m('No order is removed.', 'Żadne zlecenie nie zostanie usunięte.'),
  unchangedTitle: m('Limits and holdings are unchanged', 'Limity i stany posiadania bez zmian'),
  unchanged: m('Record the confirmation', 'Zapisz potwierdzenie'),
}

function Removals({ events }: { events: VenueEvent[] }): ReactNode {
  const t = useT()
  const count = events.filter((event) => event.type === 'order.ended').length
  return (
    <>
      {count > 0 && (
        <Callout tone="warning" title={t(TEXT.removes, { count })}>
          <RuleLink rule="COV-4" />
        </Callout>
      )}
      <EventList events={events} />
      {count === 0 && <p className="muted">{t(TEXT.removesNone)}</p>}
    </>
  )
}

function PendingTradesWarning(): ReactNode {
  const t = useT()
  return (
    <Callout tone="warning" title={TEXT.pending}>
      {t(TEXT.pendingHint)} <RuleLink rule="COV-1" />
    </Callout>
  )
}

export function LimitDialog(given: { member?: string }): ReactNode {
  const form = useForm<{ member?: string; amount?: string }>(given)
  const { member, amount } = form.values
  const cover = useView(memberCoverView, member ? { member } : null)
  return (
    <DecisionDialog
      title={TEXT.limitTitle}
      confirm={TEXT.record}
      done={TEXT.recorded}
      command={member && amount ? { cmd: 'clearing.limit', member, amount } : null}
      consequence={(events) => <Removals events={events} />}
    >
      <MemberField label={WORDS.member} isRequired autoFocus={!given.member} {...form.field('member')} />
      <PriceField label={TEXT.newLimit} isRequired autoFocus={!!given.member} {...form.field('amount')} />
      <Facts
        facts={[
          { label: TEXT.limitNow, value: <Money value={cover?.limit} /> },
          { label: TEXT.availableNow, value: <Money value={cover?.available} /> },
        ]}
      />
      {cover?.hasPendingTrades && <PendingTradesWarning />}
    </DecisionDialog>
  )
}

export function HoldingDialog(given: { member?: string; instrument?: string }): ReactNode {
  const form = useForm<{ member?: string; instrument?: string; quantity?: number }>(given)
  const { member, instrument, quantity } = form.values
  const unit = useInstrument(instrument)?.unit
  const rights = useView(memberCoverView, member ? { member } : null)?.rights.find(
    (row) => row.instrument === instrument,
  )
  return (
    <DecisionDialog
      title={TEXT.holdingTitle}
      confirm={TEXT.record}
      done={TEXT.recorded}
      command={
        member && instrument && quantity !== undefined
          ? { cmd: 'clearing.holding', member, instrument, quantity }
          : null
      }
      consequence={(events) => <Removals events={events} />}
    >
      <MemberField label={WORDS.member} isRequired autoFocus={!given.member} {...form.field('member')} />
      <InstrumentField label={WORDS.instrument} market="RPM" isRequired {...form.field('instrument')} />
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
      {rights?.hasPendingTrades && <PendingTradesWarning />}
    </DecisionDialog>
  )
}

export function ConfirmFiguresDialog(): ReactNode {
  return <DecisionDialog title={TEXT.unchangedTitle} confirm={TEXT.unchanged} command={{ cmd: 'clearing.confirm' }} />
}
