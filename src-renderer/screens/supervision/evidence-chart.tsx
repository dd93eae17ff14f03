import type { ReactNode } from 'react'
import { useT } from '#renderer/kit/index.ts'
import type { Pattern, SeenTrade } from '#shared/records/surveillance.ts'
import { formatMoney } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import type { Side, Unit } from '#shared/vocabulary.ts'
import { Plot, PRICE_UNITS, priceAxis, timeAxis, type Scales } from '../markets/index.ts'

const TEXT = {
  description: m(
    'The alert’s trades and orders among the market’s, at prices from {low} to {high}',
    'Transakcje i zlecenia z alertu na tle rynku, po cenach od {low} do {high}',
  ),
  buy: m('{member} buys', '{member} kupuje'),
  sell: m('{member} sells', '{member} sprzedaje'),
  neutral: m('others’ trades in the alert', 'transakcje innych z alertu'),
  others: m('the rest of the market', 'reszta rynku'),
  orders: m('order, until pulled', 'zlecenie, do wycofania'),
  price: m('with them: {price}', 'z nimi: {price}'),
  without: m('without them: {price}', 'bez nich: {price}'),
}

type Role = Side | 'neutral' | 'others'

/** Each role has a shape as well as a colour. */
const SHAPES: Record<Role, string> = {
  buy: 'm0,-6l5.5,10h-11z',
  sell: 'm0,6l5.5,-10h-11z',
  neutral: 'm-4,-4h8v8h-8z',
  others: 'm-2.5,0a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0',
}

const Mark = ({ role, x, y }: { role: Role; x: number; y: number }): ReactNode => (
  <path className={`supervision-mark-${role}`} d={`M${x},${y}${SHAPES[role]}`} />
)

const Layer = ({ side, from, to, y }: { side: Side; from: number; to: number; y: number }): ReactNode => (
  <path className={`supervision-layer supervision-mark-${side}`} d={`M${from},${y}H${to}m0,-4v8`} />
)

function Key({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <span>
      <svg width={16} height={14} aria-hidden>
        {children}
      </svg>
      {label}
    </span>
  )
}

export function EvidenceChart({ pattern, member, unit }: { pattern: Pattern; member: string; unit: Unit }): ReactNode {
  const t = useT()
  const { trades, others } = pattern
  const orders = pattern.kind === 'layering' ? pattern.orders : []
  const levels =
    pattern.kind === 'settlement-move'
      ? (['price', 'without'] as const).map((name) => ({ name, price: pattern[name] }))
      : []
  const all = [...others, ...trades].toSorted((a, b) => a.number - b.number)
  const times = [...all.map(({ at }) => at), ...orders.flatMap(({ placedAt, pulledAt }) => [placedAt, pulledAt])]
  const prices = [...all, ...orders, ...levels].map(({ price }) => price)
  const across = timeAxis(Math.min(...times) - MINUTE / 4, Math.max(...times) + MINUTE / 4)
  const roleOf = (trade: SeenTrade): Role => {
    if (others.includes(trade)) return 'others'
    return trade.buyer === member ? 'buy' : trade.seller === member ? 'sell' : 'neutral'
  }
  const draw = ({ x, y }: Scales): ReactNode => (
    <>
      {levels.map(({ name, price }) => (
        <g key={name} className={`supervision-level-${name}`}>
          <line x1={x(across.min)} x2={x(across.max)} y1={y(price)} y2={y(price)} />
          <text x={x(across.min) + 4} y={y(price) - 5}>
            {t(TEXT[name], { price: { money: price } })}
          </text>
        </g>
      ))}
      <polyline className="supervision-tape" points={all.map(({ at, price }) => `${x(at)},${y(price)}`).join(' ')} />
      {orders.map(({ number, side, placedAt, pulledAt, price }) => (
        <Layer key={number} side={side} from={x(placedAt)} to={x(pulledAt)} y={y(price)} />
      ))}
      {[...others, ...trades].map((trade) => (
        <Mark key={trade.number} role={roleOf(trade)} x={x(trade.at)} y={y(trade.price)} />
      ))}
    </>
  )
  return (
    <figure className="supervision-chart">
      <Plot
        description={t(TEXT.description, { low: { money: Math.min(...prices) }, high: { money: Math.max(...prices) } })}
        across={across}
        up={priceAxis(prices, (price) => formatMoney(t.language, price))}
        upUnit={t(PRICE_UNITS[unit])}
      >
        {draw}
      </Plot>
      <figcaption>
        {[...new Set([...trades, ...others].map(roleOf))].map((role) => (
          <Key key={role} label={t(TEXT[role], { member })}>
            <Mark role={role} x={8} y={7} />
          </Key>
        ))}
        {orders[0] && (
          <Key label={t(TEXT.orders)}>
            <Layer side={orders[0].side} from={0} to={14} y={7} />
          </Key>
        )}
      </figcaption>
    </figure>
  )
}
