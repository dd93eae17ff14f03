import './plot.css'
import { useCallback, useState, type ReactNode } from 'react'
import { m, type Message } from '#shared/text/message.ts'
import type { Unit } from '#shared/vocabulary.ts'
import type { Axis } from './axis.ts'

export const PRICE_UNITS: Record<Unit, Message> = {
  MWh: m('PLN/MWh', 'zł/MWh'),
  toe: m('PLN/toe', 'zł/toe'),
  contract: m('PLN/MWh', 'zł/MWh'),
}

const LETTER_WIDTH = 7
const MARGIN = { top: 22, right: 24, bottom: 22 }

/** From a figure to its place on the picture. */
export interface Scales {
  x: (value: number) => number
  y: (value: number) => number
}

interface PlotProps {
  /** What the picture shows, for those who cannot see it. */
  description: string
  across: Axis
  up: Axis
  upUnit: string
  /** The value on the `across` axis that is under the pointer. */
  onPoint?: (value: number | null) => void
  children: (scales: Scales) => ReactNode
}

const widestLabel = ({ ticks, label }: Axis): number =>
  LETTER_WIDTH * Math.max(...ticks.map((tick) => label(tick).length))

/** Axes and a grid, drawn to the size of the space that is left, so that the lettering is never stretched. */
export function Plot({ description, across, up, upUnit, onPoint, children }: PlotProps): ReactNode {
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 })
  const measure = useCallback((frame: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setSize({ width: frame.clientWidth, height: frame.clientHeight }))
    observer.observe(frame)
    return () => observer.disconnect()
  }, [])
  // The first label across is centred on the left edge, so half of it needs room there too.
  const left = Math.max(10 + widestLabel(up), widestLabel(across) / 2)
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom]
  const x: Scales['x'] = (value) => left + ((value - across.min) / (across.max - across.min)) * (right - left)
  const y: Scales['y'] = (value) => bottom - ((value - up.min) / (up.max - up.min)) * (bottom - MARGIN.top)
  function point(clientX: number, picture: Element): void {
    const share = (clientX - picture.getBoundingClientRect().left - left) / (right - left)
    onPoint?.(share < 0 || share > 1 ? null : Math.round(across.min + share * (across.max - across.min)))
  }
  return (
    <div ref={measure} className="markets-plot">
      {width > 0 && (
        <svg
          role="img"
          aria-label={description}
          width={width}
          height={height}
          onPointerMove={(event) => point(event.clientX, event.currentTarget)}
          onPointerLeave={() => onPoint?.(null)}
        >
          <text x={0} y={10}>
            {upUnit}
          </text>
          {up.ticks.map((tick) => (
            <g key={tick}>
              <line className="markets-grid" x1={left} x2={right} y1={y(tick)} y2={y(tick)} />
              <text x={left - 8} y={y(tick) + 4} textAnchor="end">
                {up.label(tick)}
              </text>
            </g>
          ))}
          {across.ticks.map((tick) => (
            <text key={tick} x={x(tick)} y={height - 5} textAnchor="middle">
              {across.label(tick)}
            </text>
          ))}
          {children({ x, y })}
        </svg>
      )}
    </div>
  )
}
