import type { DealAccounts, DealTerms } from '#shared/records/otc.ts'
import type { IsoDate } from '#shared/time.ts'
import type { DealKind } from '#shared/vocabulary.ts'
import { noteAccounts } from '../clearing/trade-reducers.ts'
import { removeUncoveredBuys, removeUncoveredSells } from '../clearing/uncovered.ts'
import { certificates } from '../products/certificates.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { Turn } from '../turn.ts'
import { reduceShortfalls } from './shortfalls.ts'

/** Returns the trade's number. */
export function makeOtcTrade(
  turn: Turn,
  deal: string,
  kind: DealKind,
  {
    instrument,
    seller,
    buyer,
    quantity,
    price,
    buyAccount = null,
    sellAccount = null,
  }: DealTerms & Partial<DealAccounts>,
  date: IsoDate,
): number {
  const number = turn.state.counters.trade + 1
  const value = certificates.value(instrumentOf(turn.state, instrument), price, quantity)
  const trade = {
    type: 'trade' as const,
    number,
    at: turn.now,
    date,
    instrument,
    kind,
    price,
    quantity,
    value,
    buyer,
    seller,
    deal,
  }
  noteAccounts(trade, buyAccount, sellAccount)
  turn.emit(trade)
  reduceShortfalls(turn, trade)
  return number
}

/** OTC-6: resting orders give way to a deal. */
export function removeDisplacedOrders(turn: Turn, kind: DealKind, { instrument, seller, buyer }: DealTerms): void {
  removeUncoveredSells(turn, memberOf(turn.state, seller), instrument)
  if (kind === 'tpr') removeUncoveredBuys(turn, memberOf(turn.state, buyer))
}
