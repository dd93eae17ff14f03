import { productIn } from '#main/engine/products/index.ts'
import { tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { HOUR, instantAt } from '#shared/time.ts'
import type { Chart } from '../document.ts'
import { together } from '../parts.ts'
import { turnoverOf, type TradedInstrument } from './market-figures.ts'
import { isCancelled, volumeUnitOf } from './trade-parts.ts'

const TEXT = {
  daily: m('{code}: price by day (PLN/{unit})', '{code}: kurs w kolejnych dniach (PLN/{unit})'),
  oneDay: m('{code}: trades of {date} (PLN/{unit})', '{code}: transakcje z {date} (PLN/{unit})'),
  otc: m('{code}, OTC', '{code}, pozasesyjne'),
  before: m('period before', 'poprzedni okres'),
  bars: m('volume, up to {most} {unit}', 'wolumen, do {most} {unit}'),
}

/** OTC prices can lie far from the session's, and one line through both would show a swing that no market had. */
function chartOf(state: State, { listing, days: allDays, daysBefore }: TradedInstrument): Chart {
  const trading = turnoverOf(allDays, 'session').trades > 0 ? 'session' : 'otc'
  const days = allDays.filter((day) => turnoverOf([day], trading).trades > 0)
  const code = trading === 'otc' ? sentence(TEXT.otc, { code: listing.code }) : listing.code
  const unit = volumeUnitOf(listing)
  const { price: before } = turnoverOf(daysBefore, trading)
  const level = before === null ? undefined : { label: TEXT.before, price: before }
  const [first] = days
  if (first && days.length === 1) {
    const points = tradesOn(state, first.date)
      .filter(
        (trade) => trade.instrument === listing.code && !isCancelled(trade) && 'deal' in trade === (trading === 'otc'),
      )
      .map(({ at, price }) => ({ at, price }))
    return { type: 'chart', title: sentence(TEXT.oneDay, { code, unit, date: { date: first.date } }), points, level }
  }
  const points = days.flatMap((day) => {
    const { price, quantity } = turnoverOf([day], trading)
    const volume = productIn(listing.market).volume(listing, quantity)
    return price === null ? [] : { at: instantAt(day.date, 12 * HOUR), price, volume }
  })
  const most = together([{ volume: Math.max(...points.map(({ volume }) => volume)) }])
  const bars = sentence(TEXT.bars, { most, unit })
  return { type: 'chart', title: sentence(TEXT.daily, { code, unit }), points, level, bars }
}

/** Each market's most traded by value, taken in turns, since futures' values would crowd certificates out. */
export function marketCharts(state: State, traded: TradedInstrument[], most: number): Chart[] {
  const byValue = traded
    .filter(({ days }) => days.length > 0)
    .map((each) => ({ each, value: turnoverOf(each.days, 'together').value }))
    .toSorted((a, b) => Number(b.value - a.value))
  const chosen = [...Map.groupBy(byValue, ({ each }) => each.listing.market).values()]
    .flatMap((ofMarket) => ofMarket.map(({ each }, place) => ({ each, place })))
    .toSorted((a, b) => a.place - b.place)
    .slice(0, most)
    .map(({ each }) => each)
  return traded.filter((each) => chosen.includes(each)).map((each) => chartOf(state, each))
}
