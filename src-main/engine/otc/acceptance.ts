import { resolutionsOf } from '#shared/amendments/words.ts'
import {
  accountsOf,
  isPending,
  type Deal,
  type DealRemoval,
  type QueuePlace,
  type Waiver,
} from '#shared/records/otc.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import { formatTimeOfDay } from '#shared/text/format.ts'
import type { IsoDate } from '#shared/time.ts'
import { rulesOf } from '../amendments/terms.ts'
import { moneyForDeals, rightsForDeals } from '../clearing/cover.ts'
import { refuse } from '../refuse.ts'
import { instrumentOf, knownDay, memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { activeSuspensions } from '../supervision/suspensions.ts'
import { waitingPages } from '../tray/tray.ts'
import type { Handlers, Turn } from '../turn.ts'
import { otcWindowOn } from '../venue/calendar.ts'
import { otcRulesOf } from './deal-checks.ts'
import { makeOtcTrade, removeDisplacedOrders } from './otc-trade.ts'
import { outagesOn } from './outages.ts'
import { isBelowMinimum, waiverFor } from './waivers.ts'

function placeOf(state: State, deal: Deal): QueuePlace {
  const byEntry = otcRulesOf(instrumentOf(state, deal.instrument)).acceptanceOrder === 'entry'
  return byEntry ? deal.entry : (deal.confirmation ?? deal.entry)
}

/** The order in which the acceptance takes deals (OTC-6). */
export function inQueueOrder(state: State, deals: readonly Deal[]): Deal[] {
  return deals.toSorted(
    (a, b) => placeOf(state, a).at - placeOf(state, b).at || placeOf(state, a).sequence - placeOf(state, b).sequence,
  )
}

function acceptanceQueue(state: State, date: IsoDate): Deal[] {
  const pending = [...state.records.deals.live.values()].filter((deal) => deal.date === date && isPending(deal))
  return inQueueOrder(state, pending)
}

/** OTC-7: the pending deals that are too small and find no waiver left. Each waiver serves the first that can use it. */
export function dealsLackingWaiver(state: State): Set<string> {
  const small = [...state.records.deals.live.values()].filter((deal) => isPending(deal) && isBelowMinimum(state, deal))
  const inTurn = inQueueOrder(state, small).toSorted(
    (a, b) => Number(b.status === 'confirmed') - Number(a.status === 'confirmed'),
  )
  const taken = new Set<Waiver>()
  const lacking = new Set<string>()
  for (const deal of inTurn) {
    const waiver = waiverFor(state, deal, taken)
    if (waiver) taken.add(waiver)
    else lacking.add(deal.id)
  }
  return lacking
}

function reasonToRemove(state: State, deal: Deal): DealRemoval | null {
  if (deal.status !== 'confirmed') return 'unconfirmed'
  if (instrumentOf(state, deal.instrument).suspensions > 0) return 'suspended'
  if (isBelowMinimum(state, deal) && !waiverFor(state, deal)) return 'below-minimum'
  if (deal.quantity > rightsForDeals(memberOf(state, deal.seller), deal.instrument)) return 'holdings-exceeded'
  if (deal.kind === 'tpr' && BigInt(deal.price * deal.quantity) > moneyForDeals(memberOf(state, deal.buyer)))
    return 'limit-exceeded'
  return null
}

/** OTC-6 */
export function runAcceptance(turn: Turn, date: IsoDate, stamp: Stamp, atDayEnd: boolean): void {
  const { state } = turn
  const queue = acceptanceQueue(state, date)
  const accepted: Deal[] = []
  for (const deal of queue) {
    const removal = reasonToRemove(state, deal)
    if (removal) {
      turn.emit({
        type: 'deal.removed',
        at: turn.now,
        id: deal.id,
        removal,
        ...(deal.enteredBy === null && { lacksNotification: true }),
      })
      continue
    }
    const waiver = isBelowMinimum(state, deal) ? (waiverFor(state, deal)?.number ?? null) : null
    const trade = makeOtcTrade(turn, deal.id, deal.kind, { ...deal, ...accountsOf(deal) }, date)
    turn.emit({ type: 'deal.accepted', at: turn.now, id: deal.id, trade, waiver })
    accepted.push(deal)
  }
  for (const deal of accepted) removeDisplacedOrders(turn, deal.kind, deal)
  const inTray = waitingPages(state).map(({ number }) => number)
  turn.emit({
    type: 'acceptance.ran',
    at: turn.now,
    date,
    accepted: accepted.length,
    removed: queue.length - accepted.length,
    atDayEnd,
    ...(inTray.length > 0 && { inTray }),
    stamp,
  })
}

export const acceptanceHandlers: Handlers<'otc.accept'> = {
  /** OTC-5 */
  'otc.accept'(turn, command) {
    const { state } = turn
    const { date, kinds, accepted } = knownDay(state, command.date)
    const { otcDays, otcTo } = rulesOf(state, date).RPM
    const byHand = state.calendar.RPM.has(date)
    if (kinds.RPM !== 'otc') refuse('no-otc-day', { date: { date }, ...(!byHand && resolutionsOf(otcDays)) })
    if (accepted) refuse('acceptance-done', { date: { date } })
    if (turn.now < otcWindowOn(state, date).to)
      refuse('acceptance-early', { otcTo: formatTimeOfDay(otcTo.value), ...resolutionsOf(otcTo) })
    if (state.profile.mode === 'live') {
      if (activeSuspensions(state).some(({ afterDowntime, market }) => afterDowntime && market === 'RPM'))
        refuse('acceptance-after-downtime')
      if (!command.trayEmpty && outagesOn(state, date).length > 0) refuse('fax-tray-unchecked')
    }
    runAcceptance(turn, date, turn.stamp(command), false)
  },
}
