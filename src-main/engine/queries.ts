import type { CommandName } from '#shared/commands/index.ts'
import { printGrosze, type Amount } from '#shared/money.ts'
import { printInstant, type Instant } from '#shared/time.ts'
import { availableMoney, printMoney } from './clearing/cover.ts'
import { printPrice, resultsOf } from './clearing/results.ts'
import { openDuties } from './duties/reconcile.ts'
import { consentOf, knownCase } from './error-trades/case.ts'
import { knownShortfall } from './otc/shortfalls.ts'
import { productOf } from './products/index.ts'
import { knownInstrument, knownMember, knownOrder, knownRecord } from './state/lookup.ts'
import type { Instrument } from './state/state.ts'
import { auctionOutlook, awaitsAuction } from './trading/auction-price.ts'
import type { Handlers } from './turn.ts'

const printTime = (instant: Instant | null): string | null => (instant === null ? null : printInstant(instant))

function printLevels(ladder: Instrument['book']['buys']): { price: Amount; quantity: number; orders: number }[] {
  return ladder.levels().map(({ price, quantity, orders }) => ({ price: printGrosze(price), quantity, orders }))
}

export const queryHandlers: Handlers<Extract<CommandName, `show.${string}`>> = {
  'show.instrument'({ state }, command) {
    const instrument = knownInstrument(state, command.instrument)
    const { phase, suspensions, last } = instrument
    const outlook = awaitsAuction(instrument) ? auctionOutlook(instrument) : null
    return {
      phase,
      suspended: suspensions > 0,
      last: printPrice(last),
      indicative: outlook && { ...outlook, prices: outlook.prices.map(printGrosze) },
      ...productOf(instrument).showInstrument(instrument),
    }
  },

  'show.book'({ state }, { instrument }) {
    const { book } = knownInstrument(state, instrument)
    return { buys: printLevels(book.buys), sells: printLevels(book.sells) }
  },

  'show.order'({ state }, { member, id }) {
    const { number, status, price, remaining, filled, account } = knownOrder(state, member, id)
    return { number, status, price: printPrice(price), remaining, filled, account }
  },

  'show.account'({ state }, command) {
    const member = knownMember(state, command.member)
    const money = { limit: printMoney(member.limit), available: printMoney(availableMoney(member)) }
    if (command.instrument === undefined) return money
    const instrument = knownInstrument(state, command.instrument)
    return { ...money, ...productOf(instrument).showAccount(member, instrument) }
  },

  'show.deal'({ state }, { id }) {
    const { status, removal } = knownRecord(state.records.deals, 'thing.deal', id)
    return { status, reason: removal }
  },

  'show.shortfall'({ state }, { id }) {
    const { status, missing, due } = knownShortfall(state, id)
    return { status, missing, due }
  },

  'show.tpr'({ state }, { id }) {
    return { status: knownRecord(state.records.tprs, 'thing.tpr', id).status }
  },

  'show.suspension'({ state }, { id }) {
    const { status, until, notify } = knownRecord(state.records.suspensions, 'thing.suspension', id)
    return { status, until: printTime(until), notify }
  },

  'show.case'({ state }, { id }) {
    const found = knownCase(state, id)
    return {
      status: found.status,
      trades: found.trades.map(({ number }) => number),
      terms: found.terms ? { price: printPrice(found.terms.price), quantity: found.terms.quantity } : null,
      deadline: printTime(found.deadline),
      consent: consentOf(found).reached,
    }
  },

  'show.results'({ state }, { instrument, date = state.today }) {
    return resultsOf(state, knownInstrument(state, instrument), date)
  },

  'show.duties'({ state }) {
    return {
      duties: openDuties(state).map(({ kind, subject, rule, dueAt, values }) => ({
        kind,
        subject,
        rule,
        due: printTime(dueAt),
        values,
      })),
    }
  },
}
