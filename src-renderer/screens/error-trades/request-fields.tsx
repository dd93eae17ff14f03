import type { ReactNode } from 'react'
import {
  Badge,
  CheckboxGroupField,
  Columns,
  COMMON,
  DataTable,
  Duration,
  MemberField,
  Price,
  SelectField,
  TextField,
  Time,
  useForm,
  useNow,
  useT,
  useView,
  type FormState,
} from '#renderer/kit/index.ts'
import { memberOrdersView, type OrderTrade, type TradedOrder, type TradeEligibility } from '#shared/api/error-trades.ts'
import { m, type Message } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { readInstant } from '#shared/time.ts'
import { ORDER_ERRORS, type OrderError } from '#shared/vocabulary.ts'
import { ReadMark, useSupervisingBroker } from '../casework/index.ts'
import { tellTerms } from './case-cells.tsx'
import { WORDS } from './words.ts'
import './error-trades.css'

const TEXT = {
  noneFree: m(
    'None of this order’s trades can be named in a new request.',
    'Żadnej transakcji z tego zlecenia nie można wskazać w nowym wniosku.',
  ),
  wrong: m('What was wrong in the order', 'Co w zleceniu wprowadzono błędnie'),
  option: m('No. {number}: {terms}, {instrument} ({id})', 'Nr {number}: {terms}, {instrument} ({id})'),
  noOrders: m('It has no trade that could still be cancelled.', 'Nie ma transakcji, którą można by jeszcze anulować.'),
  asked: m('Trades to cancel', 'Transakcje do anulowania'),
  trade: m('Trade {number}', 'Transakcja {number}'),
  made: m('Made', 'Zawarta'),
  age: m('Age', 'Wiek'),
  other: m('With', 'Z kim'),
  late: m('too old', 'po terminie'),
  noTrades: m('Tick at least one trade.', 'Zaznacz co najmniej jedną transakcję.'),
}

const STANDINGS: Record<Exclude<TradeEligibility, 'free'>, Message> = {
  balancing: TERMS['trade.balancing'],
  cancelled: COMMON.tradeCancelled,
  'in-case': WORDS.inCase,
  'handed-over': m('handed over', 'przekazana'),
}

export interface RequestValues {
  member?: string
  order?: string
  /** Undefined until the user ticks one, which means all eligible trades. */
  trades?: number[]
  errors: OrderError[]
  receivedAt?: string
  signedBy?: string
}

export interface RequestForm extends FormState<RequestValues> {
  orders: TradedOrder[] | undefined
  order: TradedOrder | undefined
  /** The numbers of the trades that are ticked. */
  asked: number[]
  /** Eligible trades that are not ticked. */
  leftOut: number[]
  /** A new request starts with the supervising broker's name. */
  signedBy: string
}

export function useRequestForm(initial: RequestValues, ownCase?: string): RequestForm {
  const form = useForm(initial)
  const { member, trades } = form.values
  const orders = useView(
    memberOrdersView,
    member ? { member, order: member === initial.member ? initial.order : undefined, ownCase } : null,
  )
  const order = orders?.find(({ id }) => id === form.values.order)
  const free = order?.trades.filter(({ standing }) => standing === 'free').map(({ number }) => number) ?? []
  const broker = useSupervisingBroker(member).name
  const signedBy = form.values.signedBy ?? (ownCase === undefined ? broker : '')
  const asked = free.filter((number) => trades?.includes(number) ?? true)
  return { ...form, orders, order, signedBy, asked, leftOut: free.filter((number) => !asked.includes(number)) }
}

function OrderTrades({ form, order }: { form: RequestForm; order: TradedOrder }): ReactNode {
  const t = useT()
  const now = useNow()
  const { asked, values } = form
  const receivedAt = (values.receivedAt === undefined ? null : readInstant(values.receivedAt, null)) ?? now
  const hasFree = order.trades.some(({ standing }) => standing === 'free')
  const toggle = (number: number): void =>
    form.set({ trades: asked.includes(number) ? asked.filter((other) => other !== number) : [...asked, number] })
  const tick = ({ number, standing }: OrderTrade): ReactNode => (
    <label className="choice">
      <input
        type="checkbox"
        aria-label={t(TEXT.trade, { number })}
        disabled={standing !== 'free'}
        checked={asked.includes(number)}
        onChange={() => toggle(number)}
      />
      {number}
    </label>
  )
  const age = ({ at, standing, requestBy }: OrderTrade): ReactNode => {
    if (standing !== 'free') return <Badge label={STANDINGS[standing]} />
    return receivedAt > requestBy ? (
      <Badge tone="warning" label={TEXT.late} />
    ) : (
      <Duration ms={Math.max(0, receivedAt - at)} />
    )
  }
  return (
    <div className="error-trades-boxed">
      <DataTable
        label={TEXT.asked}
        maxHeight={136}
        columns={[
          { header: COMMON.number, cell: tick },
          { header: TEXT.made, cell: ({ at }) => <Time at={at} seconds /> },
          { header: TEXT.age, cell: age },
          { header: COMMON.price, align: 'right', cell: ({ price }) => <Price value={price} /> },
          { header: m('Qty', 'Ilość'), align: 'right', cell: ({ quantity }) => quantity },
          {
            header: TEXT.other,
            cell: ({ buyer, seller }) => (order.side === 'buy' ? seller : buyer),
          },
        ]}
        rows={order.trades}
        rowKey={({ number }) => number}
        empty={null}
      />
      {asked.length === 0 && <p className="field-error">{t(hasFree ? TEXT.noTrades : TEXT.noneFree)}</p>}
    </div>
  )
}

/** The upper half of annex 3: whose order, which trades, and what was wrong. */
export function RequestFields({ form, read }: { form: RequestForm; read?: RequestValues }): ReactNode {
  const t = useT()
  const { orders, order, values } = form
  const options = (orders ?? []).map((each) => ({
    value: each.id,
    label: t(TEXT.option, {
      number: String(each.number),
      id: each.id,
      terms: tellTerms(t, each),
      instrument: each.instrument,
    }),
  }))
  return (
    <>
      <Columns>
        <ReadMark read={read?.member} value={values.member}>
          <MemberField
            label={WORDS.applicant}
            market="RIF"
            isRequired
            autoFocus={!values.member}
            value={values.member}
            onChange={(member) =>
              member !== values.member && form.set({ member, order: undefined, trades: undefined, signedBy: undefined })
            }
          />
        </ReadMark>
        <ReadMark read={read?.signedBy} value={form.signedBy}>
          <TextField label={WORDS.signedBy} value={form.signedBy} onChange={(signedBy) => form.set({ signedBy })} />
        </ReadMark>
      </Columns>
      <ReadMark
        read={read?.order && [read.order, ...(read.trades ?? [])]}
        value={order && [order.id, ...(read?.trades ? form.asked : [])]}
      >
        <SelectField
          label={COMMON.order}
          isRequired
          options={options}
          hint={orders?.length === 0 ? TEXT.noOrders : undefined}
          value={values.order}
          onChange={(id) => form.set({ order: id, trades: undefined })}
        />
      </ReadMark>
      {order && <OrderTrades form={form} order={order} />}
      <ReadMark read={read?.errors} value={values.errors}>
        <CheckboxGroupField
          label={TEXT.wrong}
          layout="row"
          isRequired
          autoFocus={Boolean(values.order) && !read}
          options={ORDER_ERRORS.map((value) => ({ value, label: TERMS[`error.${value}`] }))}
          {...form.field('errors')}
        />
      </ReadMark>
    </>
  )
}
