import { divideHalfUp, printGrosze, type Amount, type Grosze } from '#shared/money.ts'
import type { Results, Trade } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'
import { productOf } from '../products/index.ts'
import { resultsKey } from '../state/record-kinds.ts'
import type { DayResults, Instrument, State, Tally } from '../state/state.ts'
import { plus } from '../structures/whole.ts'

export function emptyTally(): Tally {
  return { trades: 0, tprs: 0, volume: 0, valueGrosze: 0, weighted: 0, open: null, close: null, min: null, max: null }
}

export function addToTally(tally: Tally, { kind, price, quantity, value }: Trade): void {
  tally.trades += 1
  if (kind === 'tpr') tally.tprs += 1
  tally.volume += quantity
  tally.valueGrosze = plus(tally.valueGrosze, value)
  tally.weighted = plus(tally.weighted, price * quantity)
  tally.open ??= price
  tally.close = price
  tally.min = Math.min(tally.min ?? price, price)
  tally.max = Math.max(tally.max ?? price, price)
}

/** For reducers, since it creates the record. */
export function editResults({ records: { results } }: State, instrument: string, date: IsoDate): DayResults {
  const key = resultsKey(instrument, date)
  const live = results.live.get(key)
  if (live) return live
  if (results.find(key)) return results.edit(key)
  return results.add({
    instrument,
    date,
    hasSession: false,
    session: emptyTally(),
    otc: emptyTally(),
    auctions: [],
    settlementSet: null,
    settlementFinal: null,
  })
}

export const editTodaysResults = (state: State, { code, resultsKeyToday }: Instrument): DayResults =>
  state.records.results.live.get(resultsKeyToday) ?? editResults(state, code, state.today)

export const printPrice = (price: Grosze | null): Amount | null => (price === null ? null : printGrosze(price))

/** The volume-weighted mean price, rounded half up (PUB-1). */
export const indexOf = ({ weighted, volume }: Tally): Grosze | null =>
  volume === 0 ? null : Number(divideHalfUp(BigInt(weighted), BigInt(volume)))

function turnoverOf(tally: Tally): Pick<Results['otc'], 'index' | 'min' | 'max' | 'volume' | 'value'> {
  return {
    index: printPrice(indexOf(tally)),
    min: printPrice(tally.min),
    max: printPrice(tally.max),
    volume: tally.volume,
    value: printGrosze(tally.valueGrosze),
  }
}

/** PUB-1 */
export function resultsOf(state: State, instrument: Instrument, date: IsoDate): Results {
  const { session = emptyTally(), otc = emptyTally() } =
    state.records.results.find(resultsKey(instrument.code, date)) ?? {}
  return {
    session: {
      ...turnoverOf(session),
      open: printPrice(session.open),
      close: printPrice(session.close),
      trades: session.trades,
    },
    otc: { ...turnoverOf(otc), tpr: otc.tprs, tpnr: otc.trades - otc.tprs },
    ...productOf(instrument).showResults(state, instrument, date),
  }
}
