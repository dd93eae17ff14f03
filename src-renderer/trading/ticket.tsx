import type { ReactNode } from 'react'
import {
  AccountChoice,
  Columns,
  COMMON,
  DateField,
  PriceField,
  QuantityField,
  RadioField,
  SelectField,
  TimeField,
  useT,
  type FormState,
} from '#renderer/kit/index.ts'
import type { InputOf } from '#shared/commands/index.ts'
import type { AccountKind, MemberAccount } from '#shared/records/accounts.ts'
import type { Listing } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { SIDES, STOP_CONDITIONS, VALIDITIES, type Side, type StopCondition, type Validity } from '#shared/vocabulary.ts'

// An order's fields, for the desk and for the member terminal. They ask the venue for nothing.

const TEXT = {
  untilDate: m('Last day', 'Ostatni dzień'),
  untilTime: m('Until', 'Do godziny'),
  entry: m('Placed', 'Sposób złożenia'),
  market: m('On the market', 'Na rynek'),
  local: m('As local', 'Lokalnie'),
  stop: m('With a condition', 'Z warunkiem aktywacji'),
  when: m('Condition', 'Warunek'),
  stopPrice: m('Trigger price', 'Limit aktywacji'),
  watched: m('Instrument watched', 'Instrument warunku'),
}

export interface Ticket {
  side: Side
  quantity?: number
  price?: string
  validity: Validity
  untilDate?: string
  untilTime?: string
  account: string
  entry: 'market' | 'local' | 'stop'
  when: StopCondition
  stopPrice?: string
  watched?: string
}

export const BLANK_TICKET: Ticket = { side: 'buy', validity: 'day', account: '', entry: 'market', when: 'last<=' }

type Placing = Omit<InputOf<'order.place'>, 'member'>

/** Null while something is missing. */
export function orderOf(id: string, instrument: string | undefined, ticket: Ticket): Placing | null {
  const { side, quantity, price, validity, entry, when, stopPrice } = ticket
  const needsEnd = validity === 'date' || validity === 'timed'
  const until = needsEnd ? ticket[validity === 'date' ? 'untilDate' : 'untilTime'] : undefined
  if (!instrument || quantity === undefined || (needsEnd && !until)) return null
  const account = ticket.account.trim() || undefined
  const order = { cmd: 'order.place', id, instrument, side, quantity, price, validity, until, account } as const
  if (entry === 'stop')
    return stopPrice ? { ...order, stop: { when, price: stopPrice, instrument: ticket.watched } } : null
  return entry === 'local' ? { ...order, local: true } : order
}

export function SideField({ form }: { form: FormState<Ticket> }): ReactNode {
  const t = useT()
  const options = SIDES.map((value) => ({ value, label: t.title(`side.${value}`) }))
  return <RadioField label={COMMON.side} layout="segments" options={options} {...form.field('side')} />
}

type Traded = Pick<Listing, 'code' | 'unit' | 'market'>

interface TermsProps {
  form: FormState<Ticket>
  listing: Traded | undefined
  /** Those that a condition may watch. */
  watchable: readonly Traded[]
  /** Those that the instrument's rulebook has. */
  validities: readonly Validity[] | undefined
  accounts: readonly MemberAccount[]
  kindsOnRif: readonly AccountKind[] | undefined
}

function Condition({ form, listing, watchable }: TermsProps): ReactNode {
  const watched = watchable.find(({ code }) => code === form.values.watched) ?? listing
  const conditions = STOP_CONDITIONS.map((value) => ({ value, label: TERMS[`stop.${value}`] }))
  return (
    <>
      <SelectField label={TEXT.when} options={conditions} {...form.field('when')} />
      <Columns>
        <PriceField label={TEXT.stopPrice} unit={watched?.unit} isRequired {...form.field('stopPrice')} />
        <SelectField
          label={TEXT.watched}
          options={watchable.map(({ code }) => ({ value: code, label: code }))}
          {...form.field('watched')}
          value={watched?.code}
        />
      </Columns>
    </>
  )
}

/** All of an order but its member, instrument and side. */
export function TicketTerms(props: TermsProps): ReactNode {
  const { form, listing, accounts, kindsOnRif } = props
  const { validity, entry } = form.values
  const validities = VALIDITIES.filter((value) => value === validity || (props.validities?.includes(value) ?? true))
  return (
    <>
      <Columns>
        <QuantityField label={COMMON.quantity} unit={listing?.unit} isRequired {...form.field('quantity')} />
        <PriceField label={COMMON.limitPrice} unit={listing?.unit} {...form.field('price')} />
      </Columns>
      <Columns>
        <SelectField
          label={COMMON.validity}
          options={validities.map((value) => ({ value, label: TERMS[`validity.${value}`] }))}
          {...form.field('validity')}
        />
        {validity === 'date' && <DateField label={TEXT.untilDate} isRequired {...form.field('untilDate')} />}
        {validity === 'timed' && <TimeField label={TEXT.untilTime} isRequired {...form.field('untilTime')} />}
      </Columns>
      <AccountChoice
        accounts={accounts}
        kinds={listing?.market === 'RIF' ? kindsOnRif : undefined}
        {...form.field('account')}
      />
      <RadioField
        label={TEXT.entry}
        layout="segments"
        options={(['market', 'local', 'stop'] as const).map((value) => ({ value, label: TEXT[value] }))}
        {...form.field('entry')}
      />
      {entry === 'stop' && <Condition {...props} />}
    </>
  )
}
