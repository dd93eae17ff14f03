import { useState, type ReactNode } from 'react'
import {
  ownCoverView,
  publicInstrumentView,
  type Report,
  type TerminalListing,
  type TerminalVenue,
} from '#shared/api/terminal.ts'
import { tellRestriction } from '#shared/story/halts.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { OrderStatus, Unit } from '#shared/vocabulary.ts'
import {
  Button,
  Callout,
  COMMON,
  Facts,
  Form,
  Money,
  newId,
  Panel,
  Quantity,
  useForm,
  useT,
  useView,
} from '../kit/index.ts'
import { BLANK_TICKET, orderOf, SideField, TicketTerms, type Ticket } from '../trading/index.ts'
import { AnsweredAt, useMemberCommand } from './commands.tsx'

const TEXT = {
  title: m('New order', 'Nowe zlecenie'),
  buy: m('Buy {instrument}', 'Kup {instrument}'),
  sell: m('Sell {instrument}', 'Sprzedaj {instrument}'),
  free: m('Free to sell', 'Wolne prawa'),
  position: m('Your position', 'Twoja pozycja'),
  restricted: m('Trading is restricted: {terms}.', 'Obrót jest ograniczony: {terms}.'),
  placed: m('Order {id}: {status}.', 'Zlecenie {id}: {status}.'),
  traded: m('Order {id} has traded {traded}.', 'Zlecenie {id} zrealizowano: {traded}.'),
  partly: m(
    'Order {id} has traded {traded}. The rest: {status}.',
    'Zlecenie {id} zrealizowano częściowo: {traded}. Reszta: {status}.',
  ),
}

interface Outcome {
  words: Sentence
  tone: 'success' | 'warning'
}

/** What became of a new order. */
function tellOutcome(id: string, reports: Report[], unit: Unit): Outcome {
  let status: OrderStatus = 'resting'
  let [asked, quantity] = [0, 0]
  for (const report of reports) {
    if (report.type === 'trade' && report.order === id) quantity += report.quantity
    if (report.type === 'trade' || report.id !== id) continue
    if (report.type === 'order.placed') asked = report.remaining
    status = 'status' in report ? report.status : report.type === 'order.suspended' ? 'local' : 'resting'
  }
  const text = quantity === 0 ? TEXT.placed : quantity === asked ? TEXT.traded : TEXT.partly
  const words = sentence(text, { id, status: { term: `order.${status}` }, traded: { quantity, unit } })
  return { words, tone: ['resting', 'local', 'waiting'].includes(status) ? 'success' : 'warning' }
}

function CoverAtHand({
  listing: { code, market, unit },
  side,
}: { listing: TerminalListing } & Pick<Ticket, 'side'>): ReactNode {
  const cover = useView(ownCoverView, {})
  const free = cover?.rights.find(({ instrument }) => instrument === code)?.free
  const contracts = cover?.positions.find(({ instrument }) => instrument === code)?.contracts ?? 0
  const onRpm =
    side === 'buy'
      ? { label: COMMON.available, value: <Money value={cover?.available} /> }
      : { label: TEXT.free, value: <Quantity value={free} unit={unit} /> }
  const onRif = { label: TEXT.position, value: <Quantity value={contracts} unit={unit} long /> }
  return <Facts facts={[market === 'RPM' ? onRpm : onRif]} />
}

interface OrderPanelProps {
  listing: TerminalListing
  listed: TerminalListing[]
  member: TerminalVenue['member']
}

export function OrderPanel({ listing, listed, member }: OrderPanelProps): ReactNode {
  const t = useT()
  const form = useForm(BLANK_TICKET)
  const submission = useMemberCommand()
  const [id, setId] = useState(() => newId('Z'))
  const [outcome, setOutcome] = useState<Outcome | null>(null)
  const { code, unit, validities } = listing
  const { side } = form.values
  const restriction = useView(publicInstrumentView, { instrument: code })?.restriction

  // A quantity and a price that were meant for one instrument must not go out for another.
  const [typedFor, setTypedFor] = useState(code)
  if (typedFor !== code) {
    setTypedFor(code)
    form.set({ quantity: undefined, price: undefined, stopPrice: undefined, watched: undefined })
    setOutcome(null)
    submission.clear()
  }

  async function place(): Promise<void> {
    const order = orderOf(id, code, form.values)
    if (!order) return
    setOutcome(null)
    const reports = await submission.send(order, () => setId(newId('Z')))
    if (!reports) return
    setOutcome(tellOutcome(id, reports, unit))
    // So that a second Enter places nothing.
    form.set({ quantity: undefined })
  }

  return (
    <Panel title={TEXT.title} note={code} className="terminal-ticket">
      <Form data-side={side} onSubmit={() => void place()}>
        {restriction && (
          <Callout tone="warning">{t(TEXT.restricted, { terms: tellRestriction(restriction, [unit]) })}</Callout>
        )}
        <SideField form={form} />
        <TicketTerms
          form={form}
          listing={listing}
          watchable={listed.filter(({ market }) => market === listing.market)}
          validities={validities}
          accounts={member.registeredAccounts}
          kindsOnRif={member.accountKindsOnRif}
        />
        <CoverAtHand listing={listing} side={side} />
        <Button
          type="submit"
          variant="primary"
          label={t(TEXT[side], { instrument: code })}
          isPending={submission.isPending}
        />
        {submission.failure}
        <output>
          {outcome && (
            <Callout tone={outcome.tone}>
              <AnsweredAt /> {t(outcome.words)}
            </Callout>
          )}
        </output>
      </Form>
    </Panel>
  )
}
