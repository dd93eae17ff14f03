import { bargainOf, type Deal } from '#shared/records/otc.ts'
import type { State } from '../state/state.ts'
import { inQueueOrder } from './acceptance.ts'
import { countingForms } from './fax-deal.ts'
import { awaitedForm } from './fax.ts'

/** FAX-5: pairs off the lone halves that agree, earliest first. Each half's id leads to the other's. */
export function agreeingHalves(state: State): Map<string, string> {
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

const isVouchedOtherThan = (deal: Deal | undefined, other: string): boolean =>
  deal !== undefined && countingForms(deal).some(({ vouched }) => vouched?.at(-1)?.otherThan.includes(other))

/** Those of {@link agreeingHalves} that the chair has not said to be two deals. */
export function halvesToJoin(state: State): Map<string, string> {
  const { live } = state.records.deals
  return new Map(
    [...agreeingHalves(state)].filter(
      ([one, other]) => !isVouchedOtherThan(live.get(one), other) && !isVouchedOtherThan(live.get(other), one),
    ),
  )
}
