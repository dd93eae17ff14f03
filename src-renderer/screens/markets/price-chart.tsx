import { useState, type ReactNode } from 'react'
import { useNow, useT } from '#renderer/kit/index.ts'
import type { PricePoint } from '#shared/api/markets.ts'
import type { SessionHours } from '#shared/records/supervision.ts'
import { formatClock, formatMoney } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { priceAxis, timeAxis } from './axis.ts'
import { Plot, PRICE_UNITS } from './plot.tsx'

/** With more trades than this, their dots would merge into a smear. */
const MOST_DOTS = 80
const DESCRIPTION = m('Today’s price, from {first} to {last}', 'Dzisiejszy kurs, od {first} do {last}')

interface PriceChartProps {
  prices: readonly PricePoint[]
  hours: SessionHours | null
  unit: Unit
}

export function PriceChart({ prices, hours, unit }: PriceChartProps): ReactNode {
  const t = useT()
  const now = useNow(MINUTE)
  const [pointed, setPointed] = useState<number | null>(null)
  const [first] = prices
  const last = prices.at(-1)
  if (!first || !last) return null
  const end = Math.max(last.at, Math.min(now, hours?.end ?? last.at))
  const across = timeAxis(first.at, Math.max(end, first.at + 5 * MINUTE))
  const up = priceAxis(
    prices.map((point) => point.price),
    (price) => formatMoney(t.language, price),
  )
  const shown = pointed === null ? last : (prices.findLast((point) => point.at <= pointed) ?? first)
  const description = t(DESCRIPTION, { first: { money: first.price }, last: { money: last.price } })
  return (
    <>
      <Plot description={description} across={across} up={up} upUnit={t(PRICE_UNITS[unit])} onPoint={setPointed}>
        {({ x, y }) => (
          <g className="markets-price">
            <path
              className="markets-line"
              d={`M${x(first.at)},${y(first.price)}${prices.map(({ at, price }) => `H${x(at)}V${y(price)}`).join('')}H${x(end)}`}
            />
            {prices.length <= MOST_DOTS &&
              prices.map(({ at, price }, index) => <circle key={index} cx={x(at)} cy={y(price)} r={2.5} />)}
            <circle cx={x(shown.at)} cy={y(shown.price)} r={4.5} />
          </g>
        )}
      </Plot>
      <div className="markets-legend">
        <span>
          {formatClock(shown.at)} · {formatMoney(t.language, shown.price)} {t(PRICE_UNITS[unit])}
        </span>
      </div>
    </>
  )
}
