import { dealsLackingWaiver, inQueueOrder } from '#main/engine/otc/acceptance.ts'
import { mayWithdraw } from '#main/engine/otc/deals.ts'
import { awaitedForm } from '#main/engine/otc/fax.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { DealLine } from '#shared/api/otc.ts'
import { bargainOf, isPending, type Deal } from '#shared/records/otc.ts'

/** FAX-5: pairs off the lone halves that agree, earliest first. Each half's id leads to the other's. */
function agreeingHalves(state: State): Map<string, string> {
  const waiting = [...state.records.deals.live.values()].filter((deal) => awaitedForm(state, deal) !== null)
  const halves = new Map<string, string>()
  for (const alike of Map.groupBy(inQueueOrder(state, waiting), (deal) => deal.date + bargainOf(deal)).values()) {
    const confirmations = alike.filter(({ enteredBy }) => enteredBy === null)
    for (const [index, { id }] of alike.filter(({ enteredBy }) => enteredBy !== null).entries()) {
      const confirmation = confirmations[index]
      if (confirmation) halves.set(id, confirmation.id).set(confirmation.id, id)
    }
  }
  return halves
}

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
