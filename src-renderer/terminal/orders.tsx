import { ListOrdered, Pause, Pencil, Play, X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { ownOrdersView, type OwnOrder } from '#shared/api/terminal.ts'
import { tellValidity } from '#shared/story/order.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { readTimeOfDay } from '#shared/time.ts'
import {
  Button,
  Columns,
  COMMON,
  DataTable,
  EmptyState,
  INSTRUMENT_COLUMN,
  isRepeatClick,
  openDialog,
  PriceField,
  QuantityField,
  RadioField,
  SideLabel,
  usePaging,
  useT,
  useView,
} from '../kit/index.ts'
import { ORDER_ID_COLUMN, OrderStatus, orderTermsColumns, useOrderChange } from '../trading/index.ts'
import { CommandDialog, sendMemberCommand } from './commands.tsx'
import { groszeOf, useOwnQuantityColumn, useUnitOf } from './venue.ts'

const TEXT = {
  filled: m('Traded', 'Zrealizowano'),
  which: m('Which orders', 'Które zlecenia'),
  live: m('Current', 'Aktualne'),
  finished: m('Finished', 'Zakończone'),
  none: m('No current orders', 'Brak aktualnych zleceń'),
  noneHint: m('Choose an instrument, and fill in the ticket.', 'Wybierz instrument i wypełnij formularz zlecenia.'),
  noneFinished: m('None of today’s orders has finished', 'Żadne z dzisiejszych zleceń się nie zakończyło'),
  suspend: m('Take off the market', 'Zawieś'),
  activate: m('Put on the market', 'Aktywuj'),
  cancelled: m('Order {id} is cancelled.', 'Anulowano zlecenie {id}.'),
  suspended: m('Order {id} is now local.', 'Zlecenie {id} jest teraz lokalne.'),
  activated: m('Order {id} has gone to the market.', 'Zlecenie {id} trafiło na rynek.'),
  changeTitle: m('Change order {id}', 'Zmiana zlecenia {id}'),
  change: m('Change the order', 'Zmień zlecenie'),
  changed: m('The order is changed.', 'Zlecenie zostało zmienione.'),
  priority: m(
    'A lower quantity keeps the order’s place in the queue. A higher one, or another price, loses it.',
    'Zmniejszenie ilości zachowuje miejsce zlecenia w kolejce. Zwiększenie ilości albo zmiana ceny oznacza jego utratę.',
  ),
}

function ChangeDialog({ order: { id, number, instrument, side, remaining, price } }: { order: OwnOrder }): ReactNode {
  const t = useT()
  const unit = useUnitOf()(instrument)
  const live = useView(ownOrdersView, { finished: false, before: number + 1 })?.rows.find(
    (row) => row.number === number,
  )
  const { form, change, warning } = useOrderChange({ remaining, price: price ?? undefined }, live?.remaining, unit)
  return (
    <CommandDialog
      title={t(TEXT.changeTitle, { id })}
      confirm={TEXT.change}
      done={TEXT.changed}
      command={{ cmd: 'order.modify', id, ...change }}
    >
      <p>
        <strong>{instrument}</strong> <SideLabel side={side} />
      </p>
      <Columns>
        <QuantityField label={COMMON.remaining} unit={unit} isRequired autoFocus {...form.field('quantity')} />
        <PriceField label={COMMON.limitPrice} unit={unit} isRequired={price !== null} {...form.field('price')} />
      </Columns>
      <p className="muted">{t(TEXT.priority)}</p>
      {warning}
    </CommandDialog>
  )
}

function Actions({ order }: { order: OwnOrder }): ReactNode {
  const { id, status } = order
  const send = (cmd: 'order.cancel' | 'order.suspend' | 'order.activate', done: Message) => (): Promise<void> =>
    isRepeatClick() ? Promise.resolve() : sendMemberCommand({ cmd, id }, sentence(done, { id }))
  const look = { variant: 'quiet', small: true, iconOnly: true } as const
  return (
    <div className="terminal-actions">
      {status === 'resting' && (
        <Button {...look} icon={Pause} label={TEXT.suspend} onPress={send('order.suspend', TEXT.suspended)} />
      )}
      {status === 'local' && (
        <Button {...look} icon={Play} label={TEXT.activate} onPress={send('order.activate', TEXT.activated)} />
      )}
      <Button
        {...look}
        icon={Pencil}
        label={COMMON.change}
        onPress={() => openDialog(<ChangeDialog order={order} />)}
      />
      <Button {...look} icon={X} label={COMMON.cancel} onPress={send('order.cancel', TEXT.cancelled)} />
    </div>
  )
}

const validityOf = ({ validity, until }: OwnOrder): Sentence =>
  tellValidity({
    validity,
    untilDate: validity === 'date' ? until : null,
    untilTime: validity === 'timed' ? readTimeOfDay(until ?? '') : null,
  })

export function Orders(): ReactNode {
  const t = useT()
  const quantityColumn = useOwnQuantityColumn<OwnOrder>()
  const [which, setWhich] = useState<'live' | 'finished'>('live')
  const finished = which === 'finished'
  const paging = usePaging({ finished })
  const page = useView(ownOrdersView, { finished, before: paging.before })
  return (
    <>
      <div className="terminal-tools">
        {paging.buttons(page)}
        <RadioField
          label={TEXT.which}
          hideLabel
          layout="segments"
          options={(['live', 'finished'] as const).map((value) => ({ value, label: TEXT[value] }))}
          value={which}
          onChange={setWhich}
        />
      </div>
      <DataTable
        key={which}
        label={COMMON.orders}
        rows={page?.rows}
        rowKey={(order) => order.number}
        empty={
          <EmptyState
            icon={ListOrdered}
            title={finished ? TEXT.noneFinished : TEXT.none}
            hint={finished ? undefined : TEXT.noneHint}
          />
        }
        columns={[
          ORDER_ID_COLUMN,
          INSTRUMENT_COLUMN,
          ...orderTermsColumns(quantityColumn),
          quantityColumn(TEXT.filled, (order) => order.filled || null),
          { header: COMMON.validity, wrap: true, cell: (order) => t(validityOf(order)) },
          {
            header: COMMON.status,
            wrap: true,
            cell: ({ stop, ...order }) => (
              <OrderStatus {...order} stop={stop && { ...stop, price: groszeOf(stop.price) }} />
            ),
          },
          !finished && { header: COMMON.actions, hideHeader: true, cell: (order) => <Actions order={order} /> },
        ]}
      />
    </>
  )
}
