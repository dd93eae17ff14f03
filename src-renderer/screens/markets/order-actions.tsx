import { Ellipsis, Pause, Pencil, Play, X } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  COMMON,
  DecisionDialog,
  MenuButton,
  openDialog,
  PriceField,
  QuantityField,
  ReasonDialog,
  useInstrument,
  useIsLive,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { liveOrdersView } from '#shared/api/markets.ts'
import { printGrosze } from '#shared/money.ts'
import type { Order } from '#shared/records/trading.ts'
import { m } from '#shared/text/message.ts'
import { useOrderChange } from '#renderer/trading/index.ts'

const TEXT = {
  actions: m('Actions on order {id}', 'Czynności dla zlecenia {id}'),
  title: m('Order {id} of {member}', 'Zlecenie {id} członka {member}'),
  remaining: m('Remaining quantity', 'Pozostała ilość'),
  priority: m(
    'Only a lower quantity keeps the order’s priority.',
    'Pierwszeństwo zachowuje tylko zmniejszenie ilości.',
  ),
  why: m('Why the exchange cancels it', 'Dlaczego anuluje je giełda'),
  'order.modify': m('Modify the order', 'Zmodyfikuj zlecenie'),
  'order.cancel': m('Cancel the order', 'Anuluj zlecenie'),
  'order.suspend': m('Suspend the order', 'Zawieś zlecenie'),
  'order.activate': m('Activate the order', 'Aktywuj zlecenie'),
}

function ModifyDialog({ order }: { order: Order }): ReactNode {
  const t = useT()
  const { member, id, number, remaining } = order
  const unit = useInstrument(order.instrument)?.unit
  const limit = order.price === null ? undefined : printGrosze(order.price)
  const live = useView(liveOrdersView, { member, before: number + 1 })?.rows.find((row) => row.number === number)
  const { form, change, warning } = useOrderChange({ remaining, price: limit }, live?.remaining, unit)
  const { quantity, price } = form.values
  const isComplete = quantity !== undefined && (price !== undefined || limit === undefined)
  return (
    <DecisionDialog
      title={t(TEXT.title, { id, member })}
      size="medium"
      confirm={TEXT['order.modify']}
      command={isComplete ? { cmd: 'order.modify', member, id, ...change } : null}
    >
      <QuantityField label={TEXT.remaining} unit={unit} isRequired autoFocus {...form.field('quantity')} />
      <PriceField
        label={COMMON.limitPrice}
        unit={unit}
        hint={TEXT.priority}
        isRequired={limit !== undefined}
        {...form.field('price')}
      />
      {warning}
    </DecisionDialog>
  )
}

/** In a rehearsal the chair plays the members too. In a live venue it can only cancel for one, and says why. */
export function OrderActions({ order }: { order: Order }): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const { member, id, status } = order
  const title = t(TEXT.title, { id, member })
  const ask = (cmd: 'order.cancel' | 'order.suspend' | 'order.activate') => (): void =>
    openDialog(
      <DecisionDialog
        title={title}
        confirm={TEXT[cmd]}
        isAboutCancelling={cmd === 'order.cancel'}
        command={{ cmd, member, id }}
      />,
    )
  const askWhy = (): void =>
    openDialog(
      <ReasonDialog
        title={title}
        confirm={TEXT['order.cancel']}
        isAboutCancelling
        reasonLabel={TEXT.why}
        danger
        command={(note) => ({ cmd: 'order.cancel', member, id, note })}
      />,
    )
  return (
    <MenuButton
      small
      iconOnly
      variant="quiet"
      icon={Ellipsis}
      writes
      label={t(TEXT.actions, { id })}
      actions={[
        !isLive && {
          label: TEXT['order.modify'],
          icon: Pencil,
          onAction: () => openDialog(<ModifyDialog order={order} />),
        },
        !isLive &&
          status === 'resting' && { label: TEXT['order.suspend'], icon: Pause, onAction: ask('order.suspend') },
        !isLive && status === 'local' && { label: TEXT['order.activate'], icon: Play, onAction: ask('order.activate') },
        { label: TEXT['order.cancel'], icon: X, onAction: isLive ? askWhy : ask('order.cancel') },
      ]}
    />
  )
}
