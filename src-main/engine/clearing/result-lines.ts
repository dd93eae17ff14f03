import { emptyTally, indexOf } from './results.ts'
import { settlementPrice } from '../futures/settlement.ts'
import { boardOn } from '../state/board.ts'
import { isListedOn } from '../state/lookup.ts'
import { resultsKey } from '../state/record-kinds.ts'
import type { Instrument, State, Tally } from '../state/state.ts'
import type { ResultLine, ResultsKind } from '#shared/records/results.ts'
import { printGrosze } from '#shared/money.ts'
import { addDays, type IsoDate } from '#shared/time.ts'

/** A change is measured against the last day with trades, if that lies within a year. */
const LOOK_BACK_DAYS = 366

function previousTally(state: State, code: string, date: IsoDate, kind: ResultsKind): Tally | null {
  for (let back = 1; back <= LOOK_BACK_DAYS; back++) {
    const earlier = addDays(date, -back)
    if (!state.records.days.find(earlier)) return null
    const tally = state.records.results.find(resultsKey(code, earlier))?.[kind]
    if (tally && tally.volume > 0) return tally
  }
  return null
}

function percentChange(now: number | null, before: number | null | undefined): number | null {
  if (!now || !before) return null
  return (Math.sign(now - before) * Math.round((10_000 * Math.abs(now - before)) / before)) / 100
}

function lineOf(state: State, instrument: Instrument, date: IsoDate, kind: ResultsKind): ResultLine | null {
  const { listing, rules } = instrument
  const results = state.records.results.find(resultsKey(listing.code, date))
  const tally = results?.[kind] ?? emptyTally()
  const couldTrade = kind === 'session' ? results?.hasSession : rules.otc && isListedOn(instrument, date)
  if (!couldTrade && tally.trades === 0) return null
  const index = indexOf(tally)
  const previous = index === null ? null : previousTally(state, listing.code, date, kind)
  const auctions = kind === 'session' ? (results?.auctions ?? []) : []
  return {
    date,
    listing,
    indexName: listing.indexName && listing.indexName + (kind === 'otc' ? 'TP' : ''),
    index,
    priceChange: percentChange(index, previous && indexOf(previous)),
    volumeChange: percentChange(tally.volume, previous?.volume),
    fixing: auctions.find((held) => held.kind === 'fixing')?.auction?.price ?? null,
    drawn: auctions.some((held) => held.auction?.draw),
    open: tally.open,
    close: tally.close,
    min: tally.min,
    max: tally.max,
    settlement: rules.product === 'futures' ? settlementPrice(state, instrument, date) : null,
    isSettled: (results?.settlementFinal ?? null) !== null,
    quantity: tally.volume,
    value: printGrosze(tally.valueGrosze),
    trades: tally.trades,
    tprs: tally.tprs,
  }
}

/** PUB-1: a line for each instrument and each date that has results of this kind, traded or not. */
export function resultLines(state: State, kind: ResultsKind, from: IsoDate, to: IsoDate = from): ResultLine[] {
  return state.records.days
    .onDates(from, to)
    .filter((day) => kind === 'session' || day.hasOtcResults)
    .flatMap(({ date }) => boardOn(state, date).flatMap((each) => lineOf(state, each, date, kind) ?? []))
}
