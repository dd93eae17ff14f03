import { availableMoney, freeRights, printMoney, readHolding } from '#main/engine/clearing/cover.ts'
import { finalPayments, passingPrice } from '#main/engine/clearing/final-payments.ts'
import { printPrice } from '#main/engine/clearing/results.ts'
import { boardOf } from '#main/engine/state/board.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import type { Rows } from '#shared/api/rows.ts'
import { TERMINAL_LIMITS, type OwnCover, type OwnOrder, type OwnTrade } from '#shared/api/terminal.ts'
import { printGrosze } from '#shared/money.ts'
import { accountOn, type Order, type Trade } from '#shared/records/trading.ts'
import { formatTimeOfDay } from '#shared/text/format.ts'
import { printInstant } from '#shared/time.ts'
import { SIDES } from '#shared/vocabulary.ts'
import { DayTrades } from '../markets/day-trades.ts'
import type { OpenVenue } from '../open-venue.ts'
import { pageOf } from '../paging.ts'
import { areOtcResultsOut } from './deals.ts'
import { finishedToday } from './finished-orders.ts'

// A member's own orders, trades and cover.

export function ownOrderOf(order: Order): OwnOrder {
  const { id, number, instrument, side, remaining, filled, status, validity, untilTime, account, stop } = order
  return {
    id,
    number,
    placedAt: printInstant(order.placedAt),
    instrument,
    side,
    price: printPrice(order.price),
    remaining,
    filled,
    status,
    validity,
    until: untilTime === null ? order.untilDate : formatTimeOfDay(untilTime),
    account,
    stop: stop && { when: stop.when, price: printGrosze(stop.price), instrument: stop.instrument },
    onBehalf: order.onBehalf,
  }
}

export function ownOrders(venue: OpenVenue, member: MemberState, finished = false, before = Infinity): Rows<OwnOrder> {
  const all = finished ? finishedToday(venue, member.details.id) : member.orders.values()
  const orders = [...all].toSorted((a, b) => a.number - b.number)
  const { rows, hasOlder } = pageOf(orders, { most: TERMINAL_LIMITS.rows, before })
  return { rows: rows.map(ownOrderOf), hasOlder }
}

/** PUB-2: nothing of the other side. */
export function ownSidesOf(trade: Trade, member: string): OwnTrade[] {
  const { number, instrument, kind, quantity } = trade
  return SIDES.filter((side) => (side === 'buy' ? trade.buyer : trade.seller) === member).map((side) => ({
    number,
    at: printInstant(trade.at),
    instrument,
    kind,
    side,
    price: printGrosze(trade.price),
    quantity,
    value: printGrosze(trade.value),
    order: 'deal' in trade ? null : side === 'buy' ? trade.buyOrder : trade.sellOrder,
    deal: 'deal' in trade ? trade.deal : null,
    account: accountOn(trade, side),
    cancelled: trade.cancelledAt !== undefined,
  }))
}

export function ownTrades(venue: OpenVenue, member: string, before = Infinity): Rows<OwnTrade> {
  const showsOtc = areOtcResultsOut(venue.state, venue.state.today, venue.now())
  const { rows, hasOlder } = pageOf(
    venue.part(DayTrades).ofMemberToday(member),
    { most: TERMINAL_LIMITS.rows, before },
    (one) => showsOtc || !('deal' in one),
  )
  return { rows: rows.flatMap((trade) => ownSidesOf(trade, member)), hasOlder }
}

/** A statement has the earlier ones. */
const SETTLEMENTS_SHOWN = 12

export function ownCover(state: State, member: MemberState): OwnCover {
  const certificates = [...state.instruments.values()].filter(
    (instrument) =>
      instrument.rules.market === 'RPM' &&
      ((isListedOn(instrument, state.today) && member.details.markets.includes('RPM')) ||
        readHolding(member, instrument.code).held !== 0),
  )
  return {
    limit: printMoney(member.limit),
    available: printMoney(availableMoney(member)),
    rights: certificates.map(({ code }) => {
      const { held, traded, offered, blocked } = readHolding(member, code)
      return { instrument: code, holding: held, traded, offered, blocked, free: freeRights(member, code) }
    }),
    positions: boardOf(state).flatMap((contract) => {
      const contracts = member.positions.get(contract.code)?.contracts
      return contracts
        ? [{ instrument: contract.code, contracts, passedAt: printPrice(passingPrice(state, contract)) }]
        : []
    }),
    settlements: finalPayments(state)
      .filter((payment) => payment.member === member.details.id)
      .slice(-SETTLEMENTS_SHOWN)
      .toReversed()
      .map(({ instrument, date, price, contracts, money }) => ({
        instrument,
        date,
        price: printGrosze(price),
        contracts,
        money,
      })),
  }
}
