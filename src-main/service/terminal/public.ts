import { isPublicationDelayed } from '#main/engine/clearing/publications.ts'
import { printPrice } from '#main/engine/clearing/results.ts'
import { dynamicBand, staticBand } from '#main/engine/futures/bands.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { sessionDayOf } from '#main/engine/supervision/session-day.ts'
import { auctionOutlook } from '#main/engine/trading/auction-price.ts'
import {
  TERMINAL_LIMITS,
  type PublicInstrument,
  type PublicLevel,
  type PublicTrade,
  type Quote,
  type TerminalListing,
} from '#shared/api/terminal.ts'
import { printGrosze } from '#shared/money.ts'
import { printInstant, type Instant, type IsoDate } from '#shared/time.ts'
import { VALIDITIES } from '#shared/vocabulary.ts'

// What every member may see (PUB-2, PUB-3).

export function listingOf({ listing, rules, termsToday }: Instrument): TerminalListing {
  const { code, market, rulebook, unit, lastDay, indexName, contract } = listing
  const { otc } = rules
  return {
    code,
    market,
    rulebook,
    unit,
    lastDay,
    indexName,
    deliveryHours: contract?.hours ?? null,
    validities: VALIDITIES.filter((validity) => validity in rules.validities),
    otc: otc && {
      enteredBy: otc.enteredBy,
      tprNamesOtcCode: otc.tprNamesOtcCode,
      minimumQuantity: termsToday.otcMinimum?.value ?? 1,
    },
  }
}

export function quoteOf(state: State, instrument: Instrument, now: Instant): Quote {
  const { code, phase, book, last, rules } = instrument
  const status = { instrument: code, phase, suspended: instrument.suspensions > 0 }
  if (isPublicationDelayed(state, rules.market, now))
    return { ...status, delayed: true, bid: null, ask: null, last: null, volume: null }
  return {
    ...status,
    delayed: false,
    bid: printPrice(book.buys.best?.price ?? null),
    ask: printPrice(book.sells.best?.price ?? null),
    last: printPrice(last),
    volume: state.records.results.live.get(resultsKey(code, state.today))?.session.volume ?? 0,
  }
}

const levelsOf = (ladder: Instrument['book']['buys']): PublicLevel[] =>
  ladder
    .levels(TERMINAL_LIMITS.bookLevels)
    .map(({ price, quantity, orders }) => ({ price: printGrosze(price), quantity, orders }))

function tapeOf({ tape }: Instrument, today: IsoDate): PublicTrade[] {
  return tape
    .flatMap((trade) => ('deal' in trade || trade.date !== today ? [] : [trade]))
    .slice(-TERMINAL_LIMITS.tapeTrades)
    .toReversed()
    .map(({ number, at, kind, price, quantity, cancelledAt }) => ({
      number,
      at: printInstant(at),
      kind,
      price: printGrosze(price),
      quantity,
      cancelled: cancelledAt !== undefined,
    }))
}

function sessionChangesOf(state: State, { code, rules }: Instrument): PublicInstrument['sessionChanges'] {
  const { changes } = sessionDayOf(state, rules.market, state.today)
  return changes
    .filter(({ instruments }) => instruments.includes(code))
    .map((change) => {
      const at = printInstant(change.stamp.at)
      if (change.kind !== 'moved') return { kind: change.kind, at }
      return { kind: change.kind, at, start: printInstant(change.hours.start), end: printInstant(change.hours.end) }
    })
}

export function publicInstrumentOf(state: State, instrument: Instrument, now: Instant): PublicInstrument {
  const { phase, book, rules, restriction } = instrument
  const quote = quoteOf(state, instrument, now)
  const status = {
    ...quote,
    restriction: restriction && { maxQuantity: restriction.maxQuantity, validities: restriction.validities },
    sessionChanges: sessionChangesOf(state, instrument),
  }
  if (quote.delayed)
    return { ...status, buys: [], sells: [], trades: [], indicative: null, staticBand: null, dynamicBand: null }
  const outlook = phase === 'pre-auction' || phase === 'balancing' ? auctionOutlook(instrument) : null
  return {
    ...status,
    buys: levelsOf(book.buys),
    sells: levelsOf(book.sells),
    trades: tapeOf(instrument, state.today),
    indicative: outlook && { prices: outlook.prices.map(printGrosze), volume: outlook.volume },
    staticBand: rules.product === 'futures' ? staticBand(instrument).map(printGrosze) : null,
    dynamicBand: rules.product === 'futures' ? dynamicBand(instrument).map(printGrosze) : null,
  }
}
