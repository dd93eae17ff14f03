import { indexOf } from '#main/engine/clearing/results.ts'
import { boardOf } from '#main/engine/state/board.ts'
import { tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { ResultLine, ResultsKind } from '#shared/records/results.ts'
import type { Listing } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { HOUR, instantAt, type Instant, type IsoDate } from '#shared/time.ts'
import type { Chart } from '../document.ts'

const TEXT = {
  trades: m('{code}: trade prices (PLN/{unit})', '{code}: kursy transakcji (PLN/{unit})'),
  daily: m('{code}: mean price by day (PLN/{unit})', '{code}: kurs średni w kolejnych dniach (PLN/{unit})'),
  mean: m('mean price', 'kurs średni'),
}

const named = ({ code, unit }: Listing): { code: string; unit: string } => ({
  code,
  unit: unit === 'toe' ? unit : 'MWh',
})

/** One session's trades, for each instrument that had more than one. */
export function sessionCharts(state: State, lines: ResultLine[], date: IsoDate, asOf: Instant = Infinity): Chart[] {
  const standing = tradesOn(state, date).filter(
    (trade) => !('deal' in trade) && (trade.cancelledAt === undefined || trade.cancelledAt > asOf),
  )
  const trades = Map.groupBy(standing, (trade) => trade.instrument)
  return lines.flatMap(({ listing, index, indexName }): Chart[] => {
    const points = trades.get(listing.code)?.map(({ at, price }) => ({ at, price }))
    if (!points || points.length < 2 || index === null) return []
    const level = { label: indexName ?? TEXT.mean, price: index }
    return [{ type: 'chart', title: sentence(TEXT.trades, named(listing)), points, level }]
  })
}

/** The index from day to day, for each instrument that traded on more than one. */
export function dailyCharts(state: State, kind: ResultsKind, from: IsoDate, to: IsoDate): Chart[] {
  const results = Map.groupBy(state.records.results.onDates(from, to), (each) => each.instrument)
  return boardOf(state).flatMap(({ listing }): Chart[] => {
    const points = (results.get(listing.code) ?? []).flatMap((each) => {
      const price = indexOf(each[kind])
      return price === null ? [] : { at: instantAt(each.date, 12 * HOUR), price }
    })
    return points.length > 1 ? [{ type: 'chart', title: sentence(TEXT.daily, named(listing)), points }] : []
  })
}
