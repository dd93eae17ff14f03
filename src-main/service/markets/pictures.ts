import type { Instrument } from '#main/engine/state/state.ts'
import { auctionOutlook } from '#main/engine/trading/auction-price.ts'
import type { AuctionPicture, CurvePoint, PricePoint } from '#shared/api/markets.ts'
import type { Trade } from '#shared/records/trading.ts'

/** To each side of where the curves meet. The chart's axis is rounded outwards, so more is sent than is in focus. */
const LEVELS = { inFocus: 60, sent: 200 }
const FOCUS_SHARE = 0.25
const PRICE_BUCKETS = 150

function curvesOf({ buys, sells }: Instrument['book']): CurvePoint[] {
  const bought = new Map(buys.levels().map(({ price, quantity }) => [price, quantity]))
  const sold = new Map(sells.levels().map(({ price, quantity }) => [price, quantity]))
  let demand = bought.values().reduce((sum, quantity) => sum + quantity, 0)
  let supply = 0
  return [...new Set([...bought.keys(), ...sold.keys()])]
    .toSorted((a, b) => a - b)
    .map((price) => {
      supply += sold.get(price) ?? 0
      const point = { price, demand, supply }
      demand -= bought.get(price) ?? 0
      return point
    })
}

export function auctionPicture(instrument: Instrument): AuctionPicture {
  const { book } = instrument
  const outlook = auctionOutlook(instrument)
  const meeting = outlook?.prices ?? [book.buys.best, book.sells.best].flatMap((level) => level?.price ?? [])
  if (meeting.length === 0) return { curves: [], focus: [0, 0], outlook }

  const curves = curvesOf(book)
  const [low, high] = [Math.min(...meeting), Math.max(...meeting)]
  const first = curves.findLastIndex(({ price }) => price <= low)
  const last = curves.findIndex(({ price }) => price >= high)
  const around = (levels: number): CurvePoint[] => curves.slice(Math.max(0, first - levels), last + levels + 1)
  const near = around(LEVELS.inFocus).filter(
    ({ price }) => price >= low * (1 - FOCUS_SHARE) && price <= high * (1 + FOCUS_SHARE),
  )
  return {
    curves: around(LEVELS.sent),
    focus: [Math.min(low, near[0]?.price ?? low), Math.max(high, near.at(-1)?.price ?? high)],
    outlook,
  }
}

/** Of each run of trades it keeps the first, the lowest, the highest and the last, so that no spike is lost. */
export function pricePath(trades: readonly Trade[]): PricePoint[] {
  const size = Math.ceil(trades.length / PRICE_BUCKETS)
  const path: PricePoint[] = []
  for (let from = 0; from < trades.length; from += size) {
    const run = trades.slice(from, from + size)
    const lowest = run.reduce((kept, trade) => (trade.price < kept.price ? trade : kept))
    const highest = run.reduce((kept, trade) => (trade.price > kept.price ? trade : kept))
    const kept = new Set([run[0], lowest, highest, run.at(-1)])
    for (const trade of run) if (kept.has(trade)) path.push({ at: trade.at, price: trade.price })
  }
  return path
}
