import type { ReactNode } from 'react'
import {
  AccountField,
  Columns,
  COMMON,
  InstrumentField,
  MemberField,
  PriceField,
  QuantityField,
  RadioField,
  ReasonDialog,
  SelectField,
  useForm,
  useInstrument,
  useNewId,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { marketView } from '#shared/api/markets.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { SIDES, type Side, type Validity } from '#shared/vocabulary.ts'

const TEXT = {
  title: m('Order in a member’s name', 'Zlecenie w imieniu członka'),
  hint: m(
    'Only on the RPM, to close the member’s position on the RTPM.',
    'Tylko na RPM, w celu zamknięcia pozycji członka na RTPM.',
  ),
  place: m('Place the order', 'Złóż zlecenie'),
  placed: m('The order is placed.', 'Zlecenie zostało złożone.'),
}

/** Those that need no end typed in. */
const VALIDITIES: Validity[] = ['day', 'expiry', 'auction', 'fak', 'fok']

interface Ticket {
  member?: string
  instrument?: string
  side?: Side
  quantity?: number
  price?: string
  validity: Validity
  account: string
}

/** MEM-5 */
export function OnBehalfDialog(given: { member?: string }): ReactNode {
  const t = useT()
  const id = useNewId('G')
  const form = useForm<Ticket>({ member: given.member, validity: 'day', account: '' })
  const { member, instrument, side, quantity, price, validity, account } = form.values
  const unit = useInstrument(instrument)?.unit
  const allowed = useView(marketView, instrument ? { instrument } : null)?.validities ?? VALIDITIES
  const validities = VALIDITIES.filter((value) => value === validity || allowed.includes(value))
  // A limit is always needed here, so that a mistyped one cannot become an order at any price.
  const order = member &&
    instrument &&
    side &&
    quantity !== undefined &&
    price && { member, instrument, side, quantity, price }
  return (
    <ReasonDialog
      title={TEXT.title}
      confirm={TEXT.place}
      done={TEXT.placed}
      reasonLast
      command={(onBehalf) =>
        order ? { cmd: 'order.place', id, ...order, validity, account: account.trim() || undefined, onBehalf } : null
      }
    >
      <MemberField
        label={COMMON.member}
        hint={TEXT.hint}
        market="RPM"
        isRequired
        autoFocus={!given.member}
        {...form.field('member')}
      />
      <Columns>
        <InstrumentField
          label={COMMON.instrument}
          market="RPM"
          isRequired
          autoFocus={!!given.member}
          {...form.field('instrument')}
        />
        <RadioField
          label={COMMON.side}
          layout="segments"
          isRequired
          options={SIDES.map((value) => ({ value, label: t.title(`side.${value}`) }))}
          {...form.field('side')}
        />
      </Columns>
      <Columns>
        <QuantityField label={COMMON.quantity} unit={unit} isRequired {...form.field('quantity')} />
        <PriceField label={COMMON.limitPrice} unit={unit} isRequired {...form.field('price')} />
      </Columns>
      <Columns>
        <SelectField
          label={COMMON.validity}
          options={validities.map((value) => ({ value, label: TERMS[`validity.${value}`] }))}
          {...form.field('validity')}
        />
        <AccountField member={member} {...form.field('account')} />
      </Columns>
    </ReasonDialog>
  )
}
