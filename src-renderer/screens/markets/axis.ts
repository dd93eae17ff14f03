import { formatTime } from '#shared/text/format.ts'
import { MINUTE, type Instant } from '#shared/time.ts'

export interface Axis {
  min: number
  max: number
  ticks: number[]
  label: (value: number) => string
}

const MOST_STEPS = 6

/** 1, 2, 5, 10, 20… Every figure on a chart is a whole number of grosze or rights. */
const ROUND_STEPS = Array.from({ length: 16 }, (_, power) => [1, 2, 5].map((digit) => digit * 10 ** power)).flat()

/** An axis that holds `low` to `high`, and begins and ends on a tick. */
export function axisOver(low: number, high: number, label: Axis['label'], steps = ROUND_STEPS): Axis {
  const step = steps.find((size) => Math.ceil(high / size) - Math.floor(low / size) <= MOST_STEPS) ?? high - low
  const min = Math.floor(low / step) * step
  const max = Math.max(Math.ceil(high / step) * step, min + step)
  const ticks = Array.from({ length: (max - min) / step + 1 }, (_, index) => min + index * step)
  return { min, max, ticks, label }
}

/** A price axis with some room at both ends, so that no line runs along the frame. */
export function priceAxis(prices: readonly number[], label: Axis['label']): Axis {
  const [low, high] = [Math.min(...prices), Math.max(...prices)]
  const room = Math.max(2, Math.round((high - low) / 20))
  return axisOver(Math.max(0, low - room), high + room, label)
}

const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 360].map((minutes) => minutes * MINUTE)

export const timeAxis = (from: Instant, to: Instant): Axis => axisOver(from, to, formatTime, TIME_STEPS)
