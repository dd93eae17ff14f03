import { printGrosze } from '#shared/money.ts'
import type { Trade } from '#shared/records/trading.ts'
import { awaitsAcceptance } from '#shared/records/venue.ts'
import { quantityOf } from '../book/book.ts'
import {
  availableMoney,
  freeRights,
  holdingOf,
  readHolding,
  requireMoney,
  requireRights,
  requireValueInBounds,
} from '../clearing/cover.ts'
import { refuse } from '../refuse.ts'
import { post } from '../registry/reducers.ts'
import { memberOf } from '../state/lookup.ts'
import type { Flow, Instrument, MemberState, MilliGrosze, State } from '../state/state.ts'
import { minus, plus } from '../structures/whole.ts'
import type { Arrival } from '../trading/admission.ts'
import type { Product } from './product.ts'

/** COV-2: a buy without a limit is worth what it would trade now. */
function worthOf({ book }: Instrument, { price, quantity, validity }: Arrival): MilliGrosze {
  if (price !== null) return price * quantity
  const fills = book.fillsFor('buy', null, quantity)
  if (validity === 'fok' && quantityOf(fills) < quantity) return 0n
  return fills.reduce((sum, fill) => sum + BigInt(fill.price) * BigInt(fill.quantity), 0n)
}

function flowOf(flows: Map<string, Flow>, member: string): Flow {
  let flow = flows.get(member)
  if (!flow) flows.set(member, (flow = { exact: 0, roundedGrosze: 0, rights: new Map() }))
  return flow
}

/** `sign` is 1 for the buyer and -1 for the seller. */
function moveCover(flows: Map<string, Flow>, member: MemberState, trade: Trade, sign: 1 | -1): void {
  const flow = flowOf(flows, member.details.id)
  const bought = sign * trade.quantity
  holdingOf(member, trade.instrument).traded += bought
  const rights = flow.rights.get(trade.instrument)
  if (rights) rights.bought += bought
  else flow.rights.set(trade.instrument, { bought })
  if (trade.kind === 'tpnr') return
  const paid = trade.price * bought
  member.traded = minus(member.traded, paid)
  flow.exact = minus(flow.exact, paid)
  flow.roundedGrosze = minus(flow.roundedGrosze, sign * trade.value)
}

/** A session's trade or an OTC one. */
export function clearRights(state: State, trade: Trade, buyer: MemberState, seller: MemberState): void {
  let flows = state.unsettled.get(trade.date)
  if (!flows) state.unsettled.set(trade.date, (flows = new Map<string, Flow>()))
  moveCover(flows, buyer, trade, 1)
  moveCover(flows, seller, trade, -1)
}

/** Property rights to certificates: every order is covered in full, and the hand-over moves rights and money. */
export const certificates: Product = {
  ordersOnBehalf: true,
  cancellableTrades: false,

  requireSize(_instrument, price, quantity) {
    if (price !== null) requireValueInBounds(price, quantity)
  },

  /** COV-2, COV-3 */
  admit(_state, member, instrument, arrival, replaced) {
    const released = replaced?.remaining ?? 0
    if (arrival.side === 'sell')
      return requireRights(member, instrument, arrival.quantity, freeRights(member, instrument.code) + released)
    const available = plus(availableMoney(member), (replaced?.price ?? 0) * released)
    requireMoney(member, instrument, worthOf(instrument, arrival), available)
  },

  reserve({ owner, instrument, side, price }, quantity) {
    if (side === 'sell') holdingOf(owner, instrument).offered += quantity
    else if (price !== null) owner.reserved = plus(owner.reserved, price * quantity)
  },

  dynamicBand: () => null,
  marketPrice: ({ last }) => last,

  volume: (_listing, quantity) => quantity,

  /** NUM-2, NUM-3 */
  value(_instrument, price, quantity) {
    const halfUp = price * quantity + 500
    return (halfUp - (halfUp % 1000)) / 1000
  },

  clear: (state, trade, buy, sell) => clearRights(state, trade, buy.owner, sell.owner),
  unsettledDates: ({ unsettled }) => unsettled.keys(),

  requireReadyForHandOver(_state, day) {
    if (awaitsAcceptance(day)) refuse('handover-before-acceptance')
  },

  /** CLR-2 */
  prepareHandOver: ({ state }, date) =>
    [...(state.unsettled.get(date) ?? [])].map(([member, flow]) => ({
      member,
      money: printGrosze(flow.roundedGrosze),
      rights: [...flow.rights].map(([instrument, { bought }]) => ({ instrument, quantity: bought })),
    })),

  settle(state, date, at) {
    for (const [id, flow] of state.unsettled.get(date) ?? []) {
      const member = memberOf(state, id)
      member.limit = plus(member.limit, BigInt(flow.roundedGrosze) * 1000n)
      member.traded = minus(member.traded, flow.exact)
      for (const [instrument, { bought: quantity }] of flow.rights) {
        holdingOf(member, instrument).traded -= quantity
        post(state, { at, member: id, instrument, kind: 'hand-over', quantity, ref: null })
      }
    }
    state.unsettled.delete(date)
  },

  showInstrument: () => ({}),
  showResults: () => ({}),
  showAccount(member, { code }) {
    const { held, blocked } = readHolding(member, code)
    return { holding: held, blocked, free: freeRights(member, code) }
  },
}
