import { publicationWindow } from '#main/engine/clearing/publications.ts'
import { otcRulesOf } from '#main/engine/otc/deal-checks.ts'
import { mayWithdraw } from '#main/engine/otc/deals.ts'
import { certificates } from '#main/engine/products/certificates.ts'
import { instrumentOf, memberOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { DealAction, OwnDeal } from '#shared/api/terminal.ts'
import { printGrosze } from '#shared/money.ts'
import { accountsOf, isPending, type Deal } from '#shared/records/otc.ts'
import { printInstant, type Instant, type IsoDate } from '#shared/time.ts'
import type { Side } from '#shared/vocabulary.ts'

/** PUB-2: a day's OTC results reach their parties when the chair sends them, and at their deadline at the latest. */
export function areOtcResultsOut(state: State, date: IsoDate, now: Instant): boolean {
  const day = state.records.days.find(date)
  if (!day?.hasOtcResults || day.published['otc-parties']) return true
  return now >= (publicationWindow(state, day, 'otc-parties')?.dueAt ?? Infinity)
}

export const isParty = ({ seller, buyer }: Deal, member: string): boolean => seller === member || buyer === member

const isDecidedByAcceptance = ({ status, removal }: Deal): boolean =>
  status === 'accepted' ||
  (status === 'removed' && removal !== 'mismatch' && removal !== 'voided' && removal !== 'joined')

/** What the other side holds, or can pay for, is its own business. */
function reasonFor({ removal, seller, buyer }: Deal, member: string): OwnDeal['reason'] {
  const short = removal === 'holdings-exceeded' ? seller : removal === 'limit-exceeded' ? buyer : member
  return short === member ? removal : 'counterparty'
}

function actionsFor(state: State, deal: Deal, member: string): DealAction[] {
  if (!isPending(deal) || deal.enteredBy === null) return []
  const [enterer, other] = deal.enteredBy === 'sell' ? [deal.seller, deal.buyer] : [deal.buyer, deal.seller]
  const actions: DealAction[] = []
  if (deal.status === 'entered' && other === member) actions.push('confirm')
  if (deal.status === 'entered' && enterer === member) actions.push('modify')
  const withdrawers = mayWithdraw(deal, instrumentOf(state, deal.instrument))
  if (withdrawers.includes(member) && !deal.withdrawalAskedBy.includes(member)) actions.push('withdraw')
  return actions
}

function ownDealOf(state: State, deal: Deal, member: string, resultsAreOut: boolean): OwnDeal {
  const { id, instrument, kind, quantity, withdrawalAskedBy: askers } = deal
  const side: Side = deal.seller === member ? 'sell' : 'buy'
  const other = memberOf(state, side === 'sell' ? deal.buyer : deal.seller).details
  const byCode = kind === 'tpr' && otcRulesOf(instrumentOf(state, instrument)).tprNamesOtcCode
  const isHeldBack = !resultsAreOut && isDecidedByAcceptance(deal)
  return {
    id,
    enteredAt: printInstant(deal.entry.at),
    instrument,
    kind,
    side,
    counterparty: byCode ? other.otcCode : other.id,
    quantity,
    price: printGrosze(deal.price),
    value: printGrosze(certificates.value(instrumentOf(state, instrument), deal.price, quantity)),
    account: accountsOf(deal)[`${side}Account`],
    lacksNotification: deal.enteredBy === null,
    status: isHeldBack ? 'decided' : deal.status,
    reason: isHeldBack ? null : reasonFor(deal, member),
    withdrawalAskedBy: askers.length === 0 ? null : askers.includes(member) ? 'us' : 'counterparty',
    actions: actionsFor(state, deal, member),
  }
}

/** Today's, and any that an earlier day left undecided (LIVE-5); newest first. */
export function ownDeals(state: State, member: string, now: Instant): OwnDeal[] {
  return [...state.records.deals.live.values()]
    .filter((deal) => isParty(deal, member))
    .toReversed()
    .map((deal) => ownDealOf(state, deal, member, areOtcResultsOut(state, deal.date, now)))
}
