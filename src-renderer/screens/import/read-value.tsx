import type { ReactNode } from 'react'
import { Money, NOTHING, Price, SideLabel, TableQuantity, type Scale, type Translator } from '#renderer/kit/index.ts'
import type { Field, ImportedBroker, ImportedChange, ImportedOrder, RowCommand } from '#shared/files/reading.ts'
import { ACCOUNT_KIND_WORDS } from '#shared/text/accounts.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { isDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'

type Values = Partial<Record<Field, ReactNode>>

const WORDS = {
  true: m('yes', 'tak'),
  false: m('no', 'nie'),
  employee: m('employee', 'pracownik'),
  'governing-body': m('governing body', 'członek władz'),
  'order.place': m('new', 'nowe'),
  'order.modify': m('modify', 'modyfikacja'),
  'order.cancel': m('cancel', 'anulowanie'),
  'order.suspend': m('suspend', 'zawieszenie'),
  'order.activate': m('activate', 'aktywacja'),
}

function orderValues(t: Translator, order: ImportedOrder | ImportedChange, scale: Scale): Values {
  const event = t(WORDS[order.cmd])
  if (order.cmd === 'order.modify') {
    const { quantity, price } = order
    return {
      ...order,
      event,
      quantity: quantity && <TableQuantity value={quantity} {...scale} />,
      price: price && <Price value={price} />,
    }
  }
  if (order.cmd !== 'order.place') return { ...order, event }
  const { validity = 'day', until = '' } = order
  return {
    ...order,
    event,
    side: <SideLabel side={order.side} />,
    quantity: <TableQuantity value={order.quantity} {...scale} />,
    price: <Price value={order.price} />,
    validity: `${t.term(`validity.${validity}`)} ${isDate(until) ? formatDate(until) : until}`,
  }
}

const brokerValues = (t: Translator, broker: ImportedBroker): Values => ({
  ...broker,
  person: broker.name,
  bond: t(WORDS[broker.bond ?? 'employee']),
  exam: broker.examOn ? formatDate(broker.examOn) : t(WORDS[`${broker.examPassed}`]),
  licence: broker.knfLicence,
  supervises: t(WORDS[`${broker.supervises ?? false}`]),
})

function valuesOf(t: Translator, command: RowCommand, scale: Scale): Values {
  switch (command.cmd) {
    case 'member.add':
      return {
        ...command,
        code: command.id,
        markets: (command.markets ?? MARKETS).join(', '),
        firm: command.firm && t.term(`firm.${command.firm}`),
      }
    case 'broker.add':
      return brokerValues(t, command)
    case 'member.accounts': {
      const [{ name, kind = 'own' }] = command.accounts
      return { member: command.member, account: name, accountKind: t(ACCOUNT_KIND_WORDS[kind]) }
    }
    case 'index.record':
      return { date: formatDate(command.date), index: <Price value={command.value} /> }
    case 'clearing.limit':
      return { ...command, amount: <Money value={command.amount} /> }
    case 'clearing.holding':
      return { ...command, quantity: <TableQuantity value={command.quantity} {...scale} /> }
    default:
      return orderValues(t, command, scale)
  }
}

/** A field of a row, as it was understood. */
export const readValue = (t: Translator, command: RowCommand, field: Field, scale: Scale): ReactNode =>
  valuesOf(t, command, scale)[field] ?? NOTHING
