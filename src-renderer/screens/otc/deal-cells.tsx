import type { ReactNode } from 'react'
import { Badge, MemberName, Price, useT, type Column, type Tone } from '#renderer/kit/index.ts'
import type { DealLine } from '#shared/api/otc.ts'
import { whyRemoved, type Deal, type DealStatus, type DealTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { TwoLines } from '../casework/index.ts'
import { TERM_LABELS } from './words.ts'

const TONES: Record<DealStatus, Tone> = {
  entered: 'warning',
  confirmed: 'accent',
  accepted: 'success',
  withdrawn: 'neutral',
  removed: 'danger',
}

const TEXT = {
  deal: m('Deal', 'Transakcja'),
  parties: m('Seller → buyer', 'Sprzedający → kupujący'),
  lacksWaiver: m('too small: needs a waiver', 'za mała: wymaga zgody Zarządu'),
  asked: m('one party asks to withdraw', 'jedna strona chce wycofania'),
  awaits: m('awaits its {form}', 'czeka na {form}'),
  trade: m('trade {number}', 'transakcja nr {number}'),
  joined: m('joined to {id}', 'dołączona do {id}'),
  byFax: m('{kind}, by fax', '{kind}, faksem'),
}

export const AGREES_WITH = m('agrees with {id}', 'zgodna z {id}')

export function DealBadge({ deal: { status, removal } }: { deal: Pick<Deal, 'status' | 'removal'> }): ReactNode {
  return (
    <Badge
      tone={removal === 'voided' || removal === 'joined' ? 'neutral' : TONES[status]}
      label={useT().term(`deal.${status}`)}
    />
  )
}

/** The status, over the one thing that explains it or stands in the deal's way. */
export function DealState({ deal }: { deal: DealLine }): ReactNode {
  const t = useT()
  const why = whyRemoved(deal)
  const note =
    (deal.joinedTo !== null && t(TEXT.joined, { id: deal.joinedTo })) ||
    (why && t.term(why)) ||
    (deal.trade !== null && t(TEXT.trade, { number: String(deal.trade) })) ||
    (deal.status === 'confirmed' && deal.withdrawalAskedBy.length > 0 && t(TEXT.asked)) ||
    (deal.otherHalf !== null && t(AGREES_WITH, { id: deal.otherHalf })) ||
    (deal.lacksWaiver && t(TEXT.lacksWaiver)) ||
    (deal.awaits && t(TEXT.awaits, { form: { term: `form.${deal.awaits}` } }))
  return <TwoLines first={<DealBadge deal={deal} />} second={note} />
}

export function DealName({ deal }: { deal: Deal }): ReactNode {
  const t = useT()
  const kind = t.term(`trade.${deal.kind}`)
  const name = <span className="truncate">{deal.id}</span>
  return <TwoLines first={name} second={deal.forms.length > 0 || !deal.keyedIn ? t(TEXT.byFax, { kind }) : kind} />
}

export const DEAL_NAME: Column<Deal> = { header: TEXT.deal, cell: (deal) => <DealName deal={deal} /> }

export const PARTIES: Column<Pick<DealTerms, 'seller' | 'buyer'>> = {
  header: TEXT.parties,
  cell: ({ seller, buyer }) => (
    <div className="two-lines">
      <div>
        <MemberName id={seller} />
      </div>
      <div>
        <span className="muted">→</span> <MemberName id={buyer} />
      </div>
    </div>
  ),
}

export const PRICE: Column<DealTerms> = {
  header: TERM_LABELS.price,
  align: 'right',
  cell: ({ price }) => <Price value={price} />,
}
