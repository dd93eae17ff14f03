import type { ReactNode } from 'react'
import {
  Columns,
  DateField,
  DecisionDialog,
  InstrumentField,
  MemberField,
  PriceField,
  QuantityField,
  RadioField,
  SelectField,
  TextField,
  TimeField,
  useForm,
  useInstrument,
  useMember,
  useNewId,
  useT,
  useView,
  type FormState,
} from '#renderer/kit/index.ts'
import { marketView } from '#shared/api/markets.ts'
import type { InputOf } from '#shared/commands/index.ts'
import type { Listing } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { SIDES, STOP_CONDITIONS, VALIDITIES, type Side, type StopCondition, type Validity } from '#shared/vocabulary.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('New order', 'Nowe zlecenie'),
  place: m('Place the order', 'Złóż zlecenie'),
  placed: m('The order is placed.', 'Zlecenie zostało złożone.'),
  untilDate: m('Last day', 'Ostatni dzień'),
  untilTime: m('Until', 'Do godziny'),
  account: m('Account (optional)', 'Konto (opcjonalnie)'),
  entry: m('Placed', 'Sposób złożenia'),
  market: m('On the market', 'Na rynek'),
  local: m('As local', 'Lokalnie'),
  stop: m('With a condition', 'Z warunkiem aktywacji'),
  when: m('Condition', 'Warunek'),
  stopPrice: m('Trigger price', 'Limit aktywacji'),
  watched: m('Instrument watched', 'Instrument warunku'),
}

interface Ticket {
  member?: string
  instrument?: string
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

function commandOf(id: string, ticket: Ticket): InputOf<'order.place'> | null {
  const { member, instrument, side, quantity, price, validity, entry, when, stopPrice } = ticket
  const needsEnd = validity === 'date' || validity === 'timed'
  const until = needsEnd ? ticket[validity === 'date' ? 'untilDate' : 'untilTime'] : undefined
  if (!member || !instrument || quantity === undefined || (needsEnd && !until)) return null
  const account = ticket.account.trim() || undefined
  const order = { cmd: 'order.place', member, id, instrument, side, quantity, price, validity, until, account } as const
  if (entry === 'stop')
    return stopPrice ? { ...order, stop: { when, price: stopPrice, instrument: ticket.watched } } : null
  return entry === 'local' ? { ...order, local: true } : order
}

function Condition({ form, listing }: { form: FormState<Ticket>; listing: Listing | undefined }): ReactNode {
  const watched = useInstrument(form.values.watched) ?? listing
  const conditions = STOP_CONDITIONS.map((value) => ({ value, label: TERMS[`stop.${value}`] }))
  return (
    <>
      <SelectField label={TEXT.when} options={conditions} {...form.field('when')} />
      <Columns>
        <PriceField label={TEXT.stopPrice} unit={watched?.unit} isRequired {...form.field('stopPrice')} />
        <InstrumentField
          label={TEXT.watched}
          market={listing?.market}
          {...form.field('watched')}
          value={watched?.code}
        />
      </Columns>
    </>
  )
}

/** Lets the chair play a member in a rehearsal. */
export function OrderTicket({ instrument }: { instrument?: string }): ReactNode {
  const t = useT()
  const id = useNewId('Z')
  const form = useForm<Ticket>({
    instrument,
    side: 'buy',
    validity: 'day',
    account: '',
    entry: 'market',
    when: 'last<=',
  })
  const { validity, entry } = form.values
  const listing = useInstrument(form.values.instrument)
  const accounts = useMember(form.values.member)?.accounts ?? []
  const market = useView(marketView, listing ? { instrument: listing.code } : null)
  const validities = VALIDITIES.filter((value) => value === validity || (market?.validities.includes(value) ?? true))
  return (
    <DecisionDialog title={TEXT.title} confirm={TEXT.place} done={TEXT.placed} command={commandOf(id, form.values)}>
      <MemberField label={WORDS.member} market={listing?.market} isRequired autoFocus {...form.field('member')} />
      <Columns>
        <InstrumentField
          label={WORDS.instrument}
          isRequired
          value={form.values.instrument}
          onChange={(code) => form.set({ instrument: code, watched: undefined })}
        />
        <RadioField
          label={WORDS.side}
          layout="segments"
          options={SIDES.map((value) => ({ value, label: t.title(`side.${value}`) }))}
          {...form.field('side')}
        />
      </Columns>
      <Columns>
        <QuantityField label={WORDS.quantity} unit={listing?.unit} isRequired {...form.field('quantity')} />
        <PriceField label={WORDS.limit} unit={listing?.unit} {...form.field('price')} />
      </Columns>
      <Columns>
        <SelectField
          label={WORDS.validity}
          options={validities.map((value) => ({ value, label: TERMS[`validity.${value}`] }))}
          {...form.field('validity')}
        />
        {validity === 'date' && <DateField label={TEXT.untilDate} isRequired {...form.field('untilDate')} />}
        {validity === 'timed' && <TimeField label={TEXT.untilTime} isRequired {...form.field('untilTime')} />}
      </Columns>
      <TextField label={TEXT.account} placeholder={accounts.join(', ')} {...form.field('account')} />
      <RadioField
        label={TEXT.entry}
        layout="segments"
        options={(['market', 'local', 'stop'] as const).map((value) => ({ value, label: TEXT[value] }))}
        {...form.field('entry')}
      />
      {entry === 'stop' && <Condition form={form} listing={listing} />}
    </DecisionDialog>
  )
}
