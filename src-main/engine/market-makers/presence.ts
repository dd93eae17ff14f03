import type { VenueEvent } from '#shared/events/index.ts'
import type { Agreement, Quoting } from '#shared/records/market-makers.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import { presenceKey } from '../state/record-kinds.ts'
import type { Instrument, State } from '../state/state.ts'
import { isTradingContinuously } from '../trading/opening-hours.ts'
import type { Turn } from '../turn.ts'
import { ownQuote } from './own-quote.ts'

function quotingNow(state: State, agreement: Agreement, instrument: Instrument): Quoting {
  if (!isTradingContinuously(instrument)) return 'idle'
  const maker = memberOf(state, agreement.member)
  const bid = ownQuote(maker, instrument, 'buy', agreement.minQuantity ?? 1)
  const ask = ownQuote(maker, instrument, 'sell', agreement.minQuantity ?? 1)
  return bid !== null && ask !== null && ask - bid <= (agreement.maxSpread ?? Infinity) ? 'quoting' : 'absent'
}

/** MM-1: after a step, notes each market maker who has begun or ceased to quote as agreed. */
export function trackQuoting(turn: Turn, stepStart: number): void {
  const { state } = turn
  const { agreements, presences } = state.records
  if (agreements.live.size === 0) return
  for (const agreement of agreements.live.values()) {
    const { number, member } = agreement
    for (const instrument of agreement.status === 'in-force' ? agreement.instruments : []) {
      const before =
        presences.live.get(presenceKey({ date: state.today, agreement: number, instrument }))?.state ?? 'idle'
      const quoted = instrumentOf(state, instrument)
      if (before !== 'idle' && isTradingContinuously(quoted) && !concerns(turn.events, stepStart, member, instrument))
        continue
      const now = quotingNow(state, agreement, quoted)
      if (now !== before)
        turn.emit({ type: 'market-maker.quoting', at: turn.now, agreement: number, member, instrument, state: now })
    }
  }
}

/** Whether a step could have changed a member's quotes. If not, the book need not be read. */
function concerns(events: VenueEvent[], stepStart: number, member: string, instrument: string): boolean {
  return events
    .slice(stepStart)
    .some((event) =>
      'instrument' in event ? event.instrument === instrument : 'member' in event && event.member === member,
    )
}
