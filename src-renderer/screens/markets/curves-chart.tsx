import { useState, type ReactNode } from 'react'
import { useT } from '#renderer/kit/index.ts'
import type { CurvePoint } from '#shared/api/markets.ts'
import type { AuctionOutlook } from '#shared/records/trading.ts'
import { formatMoney, formatNumber, formatVolume } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { axisOver, priceAxis } from './axis.ts'
import { Plot, PRICE_UNITS, type Scales } from './plot.tsx'

const TEXT = {
  description: m('Demand and supply at each price', 'Popyt i podaż przy każdej cenie'),
  demand: m('demand', 'popyt'),
  supply: m('supply', 'podaż'),
  at: m('at {price}', 'po {price}'),
  contracts: m('contracts', 'kontrakty'),
}

interface CurvesProps {
  curves: readonly CurvePoint[]
  outlook: AuctionOutlook | null
  unit: Unit
}

export function CurvesChart({ curves, outlook, unit }: CurvesProps): ReactNode {
  const t = useT()
  const [pointed, setPointed] = useState<number | null>(null)
  const amount = (quantity: number): string => (unit === 'contract' ? formatNumber : formatVolume)(t.language, quantity)
  const across = priceAxis(
    curves.map((point) => point.price),
    (price) => formatMoney(t.language, price),
  )
  const up = axisOver(0, Math.max(curves[0]?.demand ?? 0, curves.at(-1)?.supply ?? 0), amount)
  const upUnit = unit === 'contract' ? t(TEXT.contracts) : unit

  // Between two limits, demand is that of the higher one and supply that of the lower.
  const demandAt = (price: number): number => curves.find((point) => point.price >= price)?.demand ?? 0
  const supplyAt = (price: number): number => curves.findLast((point) => point.price <= price)?.supply ?? 0
  function stairs({ x, y }: Scales, curve: 'demand' | 'supply'): string {
    const rising = curve === 'demand' ? curves.toReversed() : curves
    const steps = rising.filter((point) => point[curve] > 0).map((point) => `H${x(point.price)}V${y(point[curve])}`)
    const first = rising.find((point) => point[curve] > 0)
    return first ? `M${x(first.price)},${y(0)}${steps.join('')}H${x(curve === 'demand' ? across.min : across.max)}` : ''
  }
  const reading = (quantityAt: (price: number) => number): string =>
    pointed === null ? '' : ` ${amount(quantityAt(pointed))}`

  return (
    <>
      <Plot description={t(TEXT.description)} across={across} up={up} upUnit={upUnit} onPoint={setPointed}>
        {({ x, y }) => (
          <>
            {(['demand', 'supply'] as const).map((curve) => {
              const line = stairs({ x, y }, curve)
              return (
                <g key={curve} className={curve === 'demand' ? 'buy' : 'sell'}>
                  <path className="markets-area" d={line && `${line}V${y(0)}Z`} />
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
          {pointed !== null && t(TEXT.at, { price: { money: pointed } })} {t(PRICE_UNITS[unit])}
        </span>
      </div>
    </>
  )
}
