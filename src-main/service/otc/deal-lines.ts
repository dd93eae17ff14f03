import { dealsLackingWaiver } from '#main/engine/otc/acceptance.ts'
import { mayWithdraw } from '#main/engine/otc/deals.ts'
import { awaitedForm } from '#main/engine/otc/fax.ts'
import { agreeingHalves } from '#main/engine/otc/halves.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { DealLine } from '#shared/api/otc.ts'
import { isPending, type Deal } from '#shared/records/otc.ts'

/** Deals, with what the desk can do about each. */
export function dealLines(state: State, deals: readonly Deal[]): DealLine[] {
  const lackingWaiver = dealsLackingWaiver(state)
  const halves = agreeingHalves(state)
  return deals.map((deal) => {
    const parties = isPending(deal) ? mayWithdraw(deal, instrumentOf(state, deal.instrument)) : []
    return {
      ...deal,
      awaits: awaitedForm(state, deal),
      otherHalf: halves.get(deal.id) ?? null,
      lacksWaiver: lackingWaiver.has(deal.id),
      mayWithdraw: parties.filter((party) => !deal.withdrawalAskedBy.includes(party)),
    }
  })
}
