import { isPending, type Deal, type DealTerms } from '#shared/records/otc.ts'
import type { IsoDate } from '#shared/time.ts'
import type { DealKind, Side } from '#shared/vocabulary.ts'
import { requireValueInBounds } from '../clearing/cover.ts'
import { present } from '../invariant.ts'
import { refuse } from '../refuse.ts'
import {
  currentDay,
  instrumentOf,
  knownInstrument,
  knownMember,
  knownRecord,
  memberOf,
  refuseUnknown,
  requireNewRecord,
} from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { findByOtcCode, requireUnblocked } from '../venue/members.ts'
import { requireBeforeAcceptance } from './corrections.ts'
import {
  dealAccount,
  isInOtcWindow,
  nextPlace,
  otcRulesOf,
  refuseDealStatus,
  requireDealCover,
  requireDealsAllowed,
  requireSoundTerms,
  windowValues,
} from './deal-checks.ts'

const partyOn = (terms: DealTerms, side: Side): string => (side === 'sell' ? terms.seller : terms.buyer)

/** OTC-1 */
function requireOtcWindow(state: State, { rules }: Instrument, date: IsoDate): void {
  if (date !== state.today || !isInOtcWindow(state, currentDay(state), state.now))
    refuse('otc-closed', windowValues(state, date), rules.id)
}

/** What entering, modifying and confirming ask of the member who acts (OTC-1, OTC-3). */
function requireMayAct(state: State, instrument: Instrument, terms: DealTerms, kind: DealKind, side: Side): void {
  requireUnblocked(memberOf(state, partyOn(terms, side)))
  requireDealsAllowed(instrument)
  if (otcRulesOf(instrument).checksCoverOnEntry) requireDealCover(state, terms, kind, side)
}

/** A deal that members may still act on in the system, with the side that entered it. */
function pendingDeal(
  state: State,
  { member, id }: { member: string; id: string },
): { deal: Deal; instrument: Instrument; enteredBy: Side } {
  knownMember(state, member)
  const deal = knownRecord(state.records.deals, 'thing.deal', id)
  const instrument = instrumentOf(state, deal.instrument)
  if (!isPending(deal)) refuseDealStatus(state, deal)
  requireOtcWindow(state, instrument, deal.date)
  return { deal, instrument, enteredBy: deal.enteredBy ?? refuse('deal-not-notified', { id }, instrument.rules.id) }
}

/** OTC-4: the parties whose withdrawal a pending deal admits. */
export function mayWithdraw(deal: Deal, instrument: Instrument): string[] {
  if (deal.status === 'entered') return deal.enteredBy ? [partyOn(deal, deal.enteredBy)] : []
  return otcRulesOf(instrument).confirmedCanBeWithdrawn ? [...new Set([deal.seller, deal.buyer])] : []
}

export const dealHandlers: Handlers<'otc.enter' | 'otc.modify' | 'otc.confirm' | 'otc.withdraw' | 'withdrawal.void'> = {
  /** OTC-2 */
  'otc.enter'(turn, { member, id, instrument: code, kind, side, counterparty, quantity, price, account: named }) {
    const { state } = turn
    const rules = otcRulesOf(knownInstrument(state, code, 'RPM'))
    const byCode = rules.tprNamesOtcCode && kind === 'tpr'
    const other = byCode
      ? (findByOtcCode(state, counterparty) ?? refuseUnknown('thing.otc-code', counterparty)).details.id
      : counterparty
    const [seller, buyer] = side === 'sell' ? [member, other] : [other, member]
    const terms = { instrument: code, seller, buyer, quantity, price }
    const instrument = requireSoundTerms(state, terms)
    requireNewRecord(state.records.deals, 'thing.deal', id)
    if (rules.enteredBy === 'seller' && side !== 'sell') refuse('seller-enters', {}, instrument.rules.id)
    requireOtcWindow(state, instrument, state.today)
    requireMayAct(state, instrument, terms, kind, side)
    const account = dealAccount(state, member, code, named)
    turn.emit({
      type: 'deal.entered',
      at: turn.now,
      id,
      kind,
      ...terms,
      ...(account !== null && { account }),
      enteredBy: side,
      entry: nextPlace(state, turn.now),
    })
  },

  /** OTC-4 */
  'otc.modify'(turn, command) {
    const { state } = turn
    if (command.quantity === undefined && command.price === undefined)
      refuse('field-either', { first: 'quantity', second: 'price' })
    const { deal, instrument, enteredBy } = pendingDeal(state, command)
    if (deal.status !== 'entered') refuseDealStatus(state, deal)
    if (command.member !== partyOn(deal, enteredBy))
      refuse('not-own-deal', { member: command.member }, instrument.rules.id)
    const { quantity = deal.quantity, price = deal.price } = command
    requireValueInBounds(price, quantity)
    requireMayAct(state, instrument, { ...deal, quantity, price }, deal.kind, enteredBy)
    turn.emit({
      type: 'deal.modified',
      at: turn.now,
      id: deal.id,
      instrument: deal.instrument,
      quantity,
      price,
      entry: nextPlace(state, turn.now),
    })
  },

  'otc.confirm'(turn, command) {
    const { state } = turn
    const { deal, instrument, enteredBy } = pendingDeal(state, command)
    const { id: rulebook, unit } = instrument.rules
    const side = enteredBy === 'sell' ? 'buy' : 'sell'
    if (deal.status !== 'entered') refuseDealStatus(state, deal)
    if (command.member !== partyOn(deal, side)) refuse('other-party-confirms', {}, rulebook)
    const { quantity = deal.quantity, price = deal.price } = command
    if (quantity !== deal.quantity || price !== deal.price) {
      refuse(
        'confirmation-mismatch',
        { quantity: { quantity: deal.quantity, unit }, price: { money: deal.price } },
        rulebook,
      )
    }
    requireMayAct(state, instrument, deal, deal.kind, side)
    const account = dealAccount(state, command.member, deal.instrument, command.account)
    turn.emit({
      type: 'deal.confirmed',
      at: turn.now,
      id: deal.id,
      member: command.member,
      ...(account !== null && { account }),
      confirmation: nextPlace(state, turn.now),
    })
  },

  /** OTC-4 */
  'otc.withdraw'(turn, command) {
    const { member, id } = command
    const { deal, instrument } = pendingDeal(turn.state, command)
    // Only the exchange's own commands carry a reference.
    const isByLetter = command.ref !== undefined
    const takesLetter = deal.status === 'confirmed' && deal.kind === 'tpnr'
    if (isByLetter && !takesLetter && turn.state.profile.mode === 'live')
      refuse('withdrawn-in-system', { id }, instrument.rules.id)
    const parties = mayWithdraw(deal, instrument)
    if (parties.length === 0) refuseDealStatus(turn.state, deal)
    if (!parties.includes(member)) refuse('not-own-deal', { member }, instrument.rules.id)
    if (deal.withdrawalAskedBy.includes(member)) return
    const awaitsOther =
      deal.kind === 'tpnr' && parties.some((party) => party !== member && !deal.withdrawalAskedBy.includes(party))
    turn.emit({
      type: awaitsOther ? 'deal.withdrawal-asked' : 'deal.withdrawn',
      at: turn.now,
      id,
      member,
      ...(isByLetter && takesLetter && { letter: turn.stamp(command) }),
    })
  },

  /** COR-3 */
  'withdrawal.void'(turn, command) {
    const { state } = turn
    const { member, id } = command
    const deal = knownRecord(state.records.deals, 'thing.deal', id)
    if (!deal.letters.some((letter) => letter.member === member && !letter.voided))
      refuse('withdrawal-letter-absent', { member, id })
    requireBeforeAcceptance(present(state.records.days.find(deal.date), 'a deal’s day'))
    turn.emit({ type: 'withdrawal.voided', at: turn.now, id, member, stamp: turn.reasoned(command) })
  },
}
