import type { Grosze } from '../money.ts'
import type { Pattern } from '../records/surveillance.ts'
import { formatClock } from '../text/format.ts'
import { m, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import type { Instant } from '../time.ts'

const TEXT = {
  trade: m('Trade {number}: {buyer} from {seller}', 'Transakcja {number}: {buyer} od {seller}'),
  order: m('Order “{id}”, pulled at {pulledAt}', 'Zlecenie „{id}”, wycofane o {pulledAt}'),
}

export interface EvidenceLine {
  key: string
  at: Instant
  what: Sentence
  price: Grosze
  quantity: number
}

/** A pattern's trades and orders, in order of time. */
export function evidenceOf(pattern: Pattern): EvidenceLine[] {
  const orders = (pattern.kind === 'layering' ? pattern.orders : []).map(
    ({ number, id, placedAt, pulledAt, price, quantity }): EvidenceLine => {
      const what = sentence(TEXT.order, { id, pulledAt: formatClock(pulledAt) })
      return { key: `order ${number}`, at: placedAt, what, price, quantity }
    },
  )
  const trades = pattern.trades.map(({ number, at, buyer, seller, price, quantity }): EvidenceLine => {
    const what = sentence(TEXT.trade, { number: String(number), buyer, seller })
    return { key: `trade ${number}`, at, what, price, quantity }
  })
  return [...orders, ...trades].toSorted((a, b) => a.at - b.at)
}
