import { useState, type ReactNode } from 'react'
import { scaleOfListing, useReadingOf, useT } from '#renderer/kit/index.ts'
import type { AuctionPicture } from '#shared/api/markets.ts'
import type { Listing } from '#shared/records/venue.ts'
import { formatMoney } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { axisOver, priceAxis } from './axis.ts'
import { Plot, PRICE_UNITS, type Scales } from './plot.tsx'

const TEXT = {
  description: m('Demand and supply at each price', 'Popyt i podaż przy każdej cenie'),
  demand: m('demand', 'popyt'),
  supply: m('supply', 'podaż'),
  at: m('at {price}', 'po {price}'),
}

export function CurvesChart({ curves, focus, outlook, listing }: AuctionPicture & { listing: Listing }): ReactNode {
  const t = useT()
  const [pointed, setPointed] = useState<number | null>(null)
  const { print: amount, unitInHeading: upUnit } = useReadingOf()(scaleOfListing(listing))

  // Between two limits, demand is that of the higher one and supply that of the lower.
  const demandAt = (price: number): number => curves.find((point) => point.price >= price)?.demand ?? 0
  const supplyAt = (price: number): number => curves.findLast((point) => point.price <= price)?.supply ?? 0
  const across = priceAxis(focus, (price) => formatMoney(t.language, price))
  const up = axisOver(0, Math.max(demandAt(across.min), supplyAt(across.max)), amount)
  const inSight = curves.filter(({ price }) => price >= across.min && price <= across.max)

  /** Each curve is drawn the way it grows: demand from the right, supply from the left. */
  function stairs({ x, y }: Scales, curve: 'demand' | 'supply'): { line: string; area: string } {
    const [from, to] = curve === 'demand' ? [across.max, across.min] : [across.min, across.max]
    const entering = curve === 'demand' ? demandAt(from) : supplyAt(from)
    const points = (curve === 'demand' ? inSight.toReversed() : inSight).filter((point) => point[curve] > 0)
    const start = entering > 0 ? from : points[0]?.price
    if (start === undefined) return { line: '', area: '' }
    const steps = points.map((point) => `H${x(point.price)}V${y(point[curve])}`).join('')
    const line = `M${x(start)},${y(entering)}${steps}H${x(to)}`
    return { line, area: `${line}V${y(0)}H${x(start)}Z` }
  }
  const reading = (quantityAt: (price: number) => number): string =>
    pointed === null ? '' : ` ${amount(quantityAt(pointed))}`

  return (
    <>
      <Plot description={t(TEXT.description)} across={across} up={up} upUnit={upUnit} onPoint={setPointed}>
        {({ x, y }) => (
          <>
            {(['demand', 'supply'] as const).map((curve) => {
              const { line, area } = stairs({ x, y }, curve)
              return (
                <g key={curve} className={curve === 'demand' ? 'buy' : 'sell'}>
                  <path className="markets-area" d={area} />
                  <path className={`markets-line markets-${curve}`} d={line} />
                </g>
              )
            })}
            {pointed !== null && (
              <line className="markets-guide" x1={x(pointed)} x2={x(pointed)} y1={y(0)} y2={y(up.max)} />
            )}
            {outlook?.prices.map((price) => (
              <g key={price} className="markets-mark">
                <path d={`M${x(across.min)},${y(outlook.volume)}H${x(price)}V${y(0)}`} />
                <circle cx={x(price)} cy={y(outlook.volume)} r={4.5} />
              </g>
            ))}
          </>
        )}
      </Plot>
      <div className="markets-legend">
        <span className="buy markets-key">{t(TEXT.demand) + reading(demandAt)}</span>
        <span className="sell markets-key markets-key-dashed">{t(TEXT.supply) + reading(supplyAt)}</span>
        <span>
          {pointed !== null && t(TEXT.at, { price: { money: pointed } })} {t(PRICE_UNITS[listing.unit])}
        </span>
      </div>
    </>
  )
}
