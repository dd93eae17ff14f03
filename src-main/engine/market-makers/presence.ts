import type { Agreement, Quoting } from '#shared/records/market-makers.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import { presenceKey } from '../state/shelves.ts'
import type { Instrument, State } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { ownQuote } from './own-quote.ts'

function quotingNow(state: State, agreement: Agreement, instrument: Instrument): Quoting {
  if (instrument.phase !== 'continuous' || instrument.suspensions > 0) return 'idle'
  const maker = memberOf(state, agreement.member)
  const bid = ownQuote(maker, instrument, 'buy', agreement.minQuantity ?? 1)
  const ask = ownQuote(maker, instrument, 'sell', agreement.minQuantity ?? 1)
  return bid !== null && ask !== null && ask - bid <= (agreement.maxSpread ?? Infinity) ? 'quoting' : 'absent'
}

/** MM-1: after a step, notes each market maker who has begun or ceased to quote as agreed. */
export function trackPresence(turn: Turn): void {
  if (turn.state.records.agreements.live.size > 0) noteQuoting(turn)
}

function noteQuoting(turn: Turn): void {
  const { state } = turn
  const { agreements, presences } = state.records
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
