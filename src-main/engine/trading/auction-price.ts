import { hash } from 'node:crypto'
import type { Grosze } from '#shared/money.ts'
import type { Auction, AuctionOutlook } from '#shared/records/trading.ts'
import { present } from '../invariant.ts'
import type { Instrument, State } from '../state/state.ts'

/** A run of prices over which neither demand nor supply changes. */
interface Stretch {
  from: Grosze
  to: Grosze
  volume: number
  imbalance: number
}

/** Every price from the best sell to the best buy is a candidate (AUC-1); only the book's levels are visited. */
function stretchesOf({ buys, sells }: Instrument['book'], lowest: Grosze, highest: Grosze): Stretch[] {
  let demand = 0
  let buyRank = -1
  for (let level = buys.best; level && level.price >= lowest; level = buys.at(buyRank + 1)) {
    demand += level.quantity
    buyRank += 1
  }
  const stretches: Stretch[] = []
  let supply = 0
  let sellRank = 0
  for (let from = lowest; from <= highest;) {
    const entering = sells.at(sellRank)
    if (entering?.price === from) {
      supply += entering.quantity
      sellRank += 1
    }
    const lowestBuy = present(buys.at(buyRank), 'a buy at or above the price')
    const to = Math.min(lowestBuy.price, (sells.at(sellRank)?.price ?? Infinity) - 1)
    stretches.push({ from, to, volume: Math.min(demand, supply), imbalance: demand - supply })
    if (to === lowestBuy.price) {
      demand -= lowestBuy.quantity
      buyRank -= 1
    }
    from = to + 1
  }
  return stretches
}

function keepBest(stretches: Stretch[], score: (stretch: Stretch) => number): Stretch[] {
  const best = stretches.reduce((most, stretch) => Math.max(most, score(stretch)), -Infinity)
  return stretches.filter((stretch) => score(stretch) === best)
}

const span = (stretches: Stretch[]): [Grosze, Grosze] => [
  present(stretches[0], 'a price').from,
  present(stretches.at(-1), 'a price').to,
]

/** AUC-1 to AUC-4: what an auction would give now, before any draw. Null if the book is not crossed. */
export function auctionOutlook({ book, rules }: Instrument): AuctionOutlook | null {
  const bid = book.buys.best
  const ask = book.sells.best
  if (!bid || !ask || bid.price < ask.price) return null

  const largest = keepBest(stretchesOf(book, ask.price, bid.price), (stretch) => stretch.volume)
  const kept = keepBest(largest, (stretch) => -Math.abs(stretch.imbalance))
  const { volume } = present(kept[0], 'a price')
  const [low, high] = span(kept)
  if (low === high)
    return {
      prices: [low],
      volume,
      rule: span(largest)[0] === span(largest)[1] ? 'greatest-volume' : 'smallest-imbalance',
    }

  const lastSurplus = kept.findLast(({ imbalance }) => imbalance > 0)
  const firstDeficit = kept.find(({ imbalance }) => imbalance < 0)
  if (lastSurplus && firstDeficit)
    return { prices: [lastSurplus.to, firstDeficit.from], volume, rule: 'mixed-imbalance' }
  if (lastSurplus) return { prices: [high], volume, rule: 'excess-demand' }
  if (firstDeficit) return { prices: [low], volume, rule: 'excess-supply' }
  if (rules.evenAuction === 'draw-extremes') return { prices: [low, high], volume, rule: 'no-imbalance' }
  const mean = (low + high) / 2
  return { prices: Number.isInteger(mean) ? [mean] : [Math.floor(mean), Math.ceil(mean)], volume, rule: 'mean' }
}

/** The phases in which orders gather for an auction, and its outlook is shown as the indicative price. */
export const awaitsAuction = ({ phase }: Instrument): boolean => phase === 'pre-auction' || phase === 'balancing'

/** AUC-5: an instrument's draw of that number, and whether it falls on the lower price. */
export function drawOf(seed: string, code: string, n: number): { hash: string; isLow: boolean } {
  const drawn = hash('sha256', `${seed}|${code}|${n}`)
  return { hash: drawn, isLow: Number.parseInt(drawn.slice(0, 2), 16) % 2 === 0 }
}

/** The outlook with its draw decided (AUC-5). It changes nothing, so asking again gives the same price. */
export function decideAuction({ seed }: State, instrument: Instrument): Auction | null {
  const outlook = auctionOutlook(instrument)
  if (!outlook) return null
  const [low, high] = outlook.prices
  if (high === undefined) return { ...outlook, price: low, draw: null }
  const { isLow, ...draw } = drawOf(seed, instrument.code, instrument.draws)
  return { ...outlook, price: isLow ? low : high, draw: { n: instrument.draws, ...draw } }
}
