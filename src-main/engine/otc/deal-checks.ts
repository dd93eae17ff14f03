import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Deal, DealTerms, QueuePlace } from '#shared/records/otc.ts'
import type { Day } from '#shared/records/venue.ts'
import type { OtcRules } from '#shared/rulebooks/rulebook.ts'
import { formatTimeOfDay } from '#shared/text/format.ts'
import type { Values } from '#shared/text/translate.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import type { DealKind, Side } from '#shared/vocabulary.ts'
import { rulesOf } from '../amendments/terms.ts'
import { moneyForDeals, requireMoney, requireRights, requireValueInBounds, rightsForDeals } from '../clearing/cover.ts'
import { present } from '../invariant.ts'
import { accountFor } from '../membership/accounts.ts'
import { refuse } from '../refuse.ts'
import { instrumentOf, knownInstrument, knownMember, memberOf, rulebookOf } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { dayKind, otcWindowOn } from '../venue/calendar.ts'
import { requireAdmitted, requireListed } from '../venue/members.ts'

export const otcRulesOf = ({ rules }: Instrument): OtcRules => present(rules.otc, 'rules for OTC deals')

export function isInOtcWindow(state: State, { date, kinds }: Day, instant: Instant): boolean {
  const { from, to } = otcWindowOn(state, date)
  return kinds.RPM === 'otc' && instant >= from && instant < to
}

/** For a refusal that names a date's OTC window. */
export function windowValues(state: State, date: IsoDate): Values {
  const { otcFrom, otcTo, otcDays } = rulesOf(state, date).RPM
  const amended =
    dayKind(state, 'RPM', date) === 'otc' ? resolutionsOf(otcFrom, otcTo) : resolutionsOf(otcDays, otcFrom, otcTo)
  return { otcFrom: formatTimeOfDay(otcFrom.value), otcTo: formatTimeOfDay(otcTo.value), ...amended }
}

/** OTC-7: in rights, on the deal's own date. */
export const otcMinimumOn = (state: State, { rules }: Instrument, date: IsoDate): number =>
  present(rulesOf(state, date)[rules.id].otcMinimum, 'a minimum for OTC deals').value

export const nextPlace = (state: State, at: Instant): QueuePlace => ({ at, sequence: state.counters.queue + 1 })

/** MEM-4: the account on which one party deals. */
export const dealAccount = (
  state: State,
  member: string,
  code: string,
  named: string | null | undefined,
): string | null => accountFor(state, knownMember(state, member), instrumentOf(state, code), named)

export function refuseDealStatus(state: State, { id, status, instrument }: Deal): never {
  refuse('deal-wrong-status', { id, status: { term: `deal.${status}` } }, rulebookOf(state, instrument))
}

/** NUM-4, MEM-1, INS-2: what any deal's terms must meet. Returns its instrument. */
export function requireSoundTerms(state: State, terms: DealTerms, date = state.today): Instrument {
  const parties = [knownMember(state, terms.seller), knownMember(state, terms.buyer)]
  const instrument = knownInstrument(state, terms.instrument, 'RPM')
  requireValueInBounds(terms.price, terms.quantity)
  for (const party of parties) requireAdmitted(party, instrument)
  requireListed(instrument, date)
  return instrument
}

export function requireDealsAllowed({ code, rules, suspensions }: Instrument): void {
  if (suspensions > 0) refuse('otc-suspended', { instrument: code }, rules.id)
}

/** One side's cover, without its resting orders (OTC-3). */
export function requireDealCover(state: State, terms: DealTerms, kind: DealKind, side: Side): void {
  const instrument = instrumentOf(state, terms.instrument)
  const member = memberOf(state, side === 'sell' ? terms.seller : terms.buyer)
  if (side === 'sell') requireRights(member, instrument, terms.quantity, rightsForDeals(member, instrument.code))
  else if (kind === 'tpr') requireMoney(member, instrument, BigInt(terms.price * terms.quantity), moneyForDeals(member))
}
