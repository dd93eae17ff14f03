import type { Grosze } from '#shared/money.ts'
import type { Agreement, Quoting } from '#shared/records/market-makers.ts'
import type { Side } from '#shared/vocabulary.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import { presenceKey } from '../state/shelves.ts'
import type { Instrument, State } from '../state/state.ts'
import type { Turn } from '../turn.ts'

/** The price down to which the market maker's own resting orders add up to the agreed size. */
function quoteOf(state: State, { member, minQuantity }: Agreement, code: string, side: Side): Grosze | null {
  const own = [...memberOf(state, member).orders.values()].filter(
    (order) => order.instrument === code && order.side === side && order.status === 'resting',
  )
  let size = 0
  for (const { price, remaining } of own.toSorted(
    (a, b) => ((a.price ?? 0) - (b.price ?? 0)) * (side === 'buy' ? -1 : 1),
  )) {
    size += remaining
    if (size >= (minQuantity ?? 1)) return price
  }
  return null
}

function quotingNow(state: State, agreement: Agreement, { code, phase, suspensions }: Instrument): Quoting {
  if (phase !== 'continuous' || suspensions > 0) return 'idle'
  const bid = quoteOf(state, agreement, code, 'buy')
  const ask = quoteOf(state, agreement, code, 'sell')
  return bid !== null && ask !== null && ask - bid <= (agreement.maxSpread ?? Infinity) ? 'quoting' : 'absent'
}

/** MM-1: after a step, notes each market maker who has begun or ceased to quote as agreed. */
export function trackPresence(turn: Turn): void {
  const { state } = turn
  const { agreements, presences } = state.records
  if (agreements.live.size === 0) return
  for (const agreement of agreements.live.values()) {
    const { number, member } = agreement
    for (const instrument of agreement.status === 'in-force' ? agreement.instruments : []) {
      const now = quotingNow(state, agreement, instrumentOf(state, instrument))
      const before =
        presences.live.get(presenceKey({ date: state.today, agreement: number, instrument }))?.state ?? 'idle'
      if (now !== before)
        turn.emit({ type: 'market-maker.quoting', at: turn.now, agreement: number, member, instrument, state: now })
    }
  }
}
