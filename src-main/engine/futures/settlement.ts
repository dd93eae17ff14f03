import { divideHalfUp, type Grosze } from '#shared/money.ts'
import type { IsoDate } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { knownDay, knownInstrument } from '../state/lookup.ts'
import { resultsKey } from '../state/record-kinds.ts'
import type { DayResults, Instrument, OpenTrade, State } from '../state/state.ts'
import type { Handlers, Turn } from '../turn.ts'
import { hasSessionOn } from '../venue/calendar.ts'
import { settledPrice } from './bands.ts'

const TRADES_IN_MEAN = 10

export function sessionResults(state: State, { code }: Instrument, date: IsoDate): DayResults | undefined {
  const results = state.records.results.find(resultsKey(code, date))
  return results?.hasSession ? results : undefined
}

export function meanPrice(prices: Grosze[]): Grosze {
  return Number(divideHalfUp(BigInt(prices.reduce((sum, price) => sum + price, 0)), BigInt(prices.length)))
}

/** A date's trades that are neither cancelled nor handed over, oldest first. */
export function openTradesOn(state: State, { code }: Instrument, date: IsoDate): OpenTrade[] {
  return state.openTrades
    .values()
    .filter(({ trade }) => trade.instrument === code && trade.date === date)
    .toArray()
}

/** Those of them whose mean is the settlement price. */
export const tradesInMean = <Open extends Pick<OpenTrade, 'lateIn'>>(open: Open[]): Open[] =>
  open.filter(({ lateIn }) => lateIn.length === 0).slice(-TRADES_IN_MEAN)

/** CLR-3, as it stands now; null on a date without a session. */
export function settlementPrice(state: State, instrument: Instrument, date: IsoDate): Grosze | null {
  const results = sessionResults(state, instrument, date)
  if (!results) return date > state.today && hasSessionOn(state, instrument, date) ? settledPrice(instrument) : null
  const stated = results.settlementFinal ?? results.settlementSet?.price
  if (stated !== undefined) return stated
  const counted = tradesInMean(openTradesOn(state, instrument, date))
  return counted.length > 0 ? meanPrice(counted.map(({ trade }) => trade.price)) : settledPrice(instrument)
}

/** The contracts whose settlement price of that date is not final yet. */
export function unfixedContracts(state: State, date: IsoDate): Instrument[] {
  return [...state.instruments.values()].filter(
    (instrument) =>
      instrument.rules.product === 'futures' && sessionResults(state, instrument, date)?.settlementFinal === null,
  )
}

export function fixSettlementPrices(turn: Turn, date: IsoDate): void {
  for (const instrument of unfixedContracts(turn.state, date)) {
    const price = settlementPrice(turn.state, instrument, date) ?? settledPrice(instrument)
    turn.emit({ type: 'settlement.fixed', at: turn.now, instrument: instrument.code, date, price })
  }
}

export const settlementHandlers: Handlers<'settlement.set'> = {
  'settlement.set'(turn, command) {
    const { state } = turn
    const instrument = knownInstrument(state, command.instrument, 'RIF')
    const { date, handedOver } = knownDay(state, command.date)
    const values = { instrument: instrument.code, date: { date } }
    if (!sessionResults(state, instrument, date)) refuse('settlement-no-session', values)
    if (handedOver.RIF) refuse('settlement-final', values)
    turn.emit({
      type: 'settlement.set',
      at: turn.now,
      instrument: instrument.code,
      date,
      price: command.price,
      stamp: turn.reasoned(command),
    })
  },
}
