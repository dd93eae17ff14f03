import { formatDate, formatMoney, formatTime } from '#shared/text/format.ts'
import type { Language } from '#shared/text/message.ts'
import { DAY, dateOf, HOUR, MINUTE, startOfDay, type Instant } from '#shared/time.ts'
import type { Chart } from '../document.ts'
import { ACCENT, MUTED, RULE, SHADE, WARNING } from './palette.ts'
import { escapeMarkup, show } from './text.ts'

const CHART_HEIGHT = 120
const PLOT = { left: 40, right: 20, top: 14, bottom: 18 }
const TIME_STEPS = [1, 5, 15, 30, 60, 120, 360].map((minutes) => minutes * MINUTE)
/** The tallest bar's height, and the widest that bars get. */
const BAR = { height: 36, width: 6 }
const MOST_DOTS = 80
/** The room that a time's label needs, and a date's. */
const LABEL_WIDTH = { time: 30, date: 44 }

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.floor(from / step)
  return Array.from({ length: Math.ceil(to / step) - first + 1 }, (_, index) => (first + index) * step)
}

/** Round prices that enclose all the given ones, with some air. */
function priceTicks(prices: number[]): number[] {
  const low = Math.max(0, prices.reduce((a, b) => Math.min(a, b)) - 1)
  const high = prices.reduce((a, b) => Math.max(a, b)) + 1
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(1, (high - low) / 4)))
  const step = [1, 2, 5].map((factor) => factor * magnitude).find((each) => each * 4 >= high - low) ?? 10 * magnitude
  return multiples(step, low, high)
}

function timeTicks(from: Instant, to: Instant, room: number): { at: Instant; label: string }[] {
  if (dateOf(from) === dateOf(to)) {
    const step = TIME_STEPS.find((each) => (each * room) / LABEL_WIDTH.time >= to - from + each) ?? 6 * HOUR
    return multiples(step, from, Math.max(to, from + step)).map((at) => ({ at, label: formatTime(at) }))
  }
  const noon = startOfDay(dateOf(from)) + 12 * HOUR
  const step = Math.ceil((to - from) / DAY / Math.floor(room / LABEL_WIDTH.date)) * DAY
  return multiples(step, 0, startOfDay(dateOf(to)) + 12 * HOUR - noon).map((offset) => ({
    at: noon + offset,
    label: formatDate(dateOf(noon + offset)),
  }))
}

/** The price over time: steps within a day, and a line from day to day. PDF and HTML both take it as SVG. */
export function chartSvg(language: Language, { points, level, bars, title }: Chart, width: number): string {
  const [first, last] = [points[0], points.at(-1)]
  if (!first || !last) return ''
  const prices = priceTicks([...points, ...(level ? [level] : [])].map((point) => point.price))
  const times = timeTicks(first.at, last.at, width - PLOT.left - PLOT.right)
  const [low = 0, high = 1] = [prices[0], prices.at(-1)]
  const from = Math.min(first.at, times[0]?.at ?? first.at)
  const to = Math.max(last.at, times.at(-1)?.at ?? last.at)
  const [right, bottom] = [width - PLOT.right, CHART_HEIGHT - PLOT.bottom]
  const x = (at: Instant): string => (PLOT.left + ((at - from) / (to - from)) * (right - PLOT.left)).toFixed(1)
  const y = (price: number): number =>
    Math.round(10 * (bottom - ((price - low) / (high - low)) * (bottom - PLOT.top))) / 10
  const label = (text: string, left: number | string, top: number, anchor: string, colour = MUTED): string =>
    `<text x="${left}" y="${top}" font-size="7" text-anchor="${anchor}" fill="${colour}">${escapeMarkup(text)}</text>`
  const across = (price: number, style: string): string => `<path d="M${PLOT.left} ${y(price)}H${right}" ${style}/>`

  const isOneDay = dateOf(first.at) === dateOf(last.at)
  const line = points.map(({ at, price }) => (isOneDay ? `H${x(at)}V${y(price)}` : `L${x(at)} ${y(price)}`)).join('')
  const largest = points.reduce((most, { volume = 0 }) => Math.max(most, volume), 0)
  const barWidth = Math.min(BAR.width, (0.7 * DAY * (right - PLOT.left)) / (to - from)).toFixed(1)
  const columns = points.flatMap(({ at, volume }) =>
    volume ? `M${x(at)} ${bottom}v-${((BAR.height * volume) / largest).toFixed(1)}` : [],
  )
  const dots = points.length > MOST_DOTS ? [] : points
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${CHART_HEIGHT}" role="img" aria-label="${escapeMarkup(show(language, title))}">`,
    bars ? `<path d="${columns.join('')}" stroke="${SHADE}" stroke-width="${barWidth}"/>` : '',
    bars ? `<path d="M2 8v-5" stroke="${SHADE}" stroke-width="4"/>${label(show(language, bars), 7, 8, 'start')}` : '',
    ...prices.map((price) => across(price, `stroke="${RULE}" stroke-width="0.4"`)),
    ...prices.map((price) => label(formatMoney(language, price), PLOT.left - 6, y(price) + 2.5, 'end')),
    ...times.map((time) => label(time.label, x(time.at), bottom + 12, 'middle')),
    level ? across(level.price, `stroke="${WARNING}" stroke-width="0.7" stroke-dasharray="3 2"`) : '',
    level
      ? label(`– – ${show(language, level.label)} ${formatMoney(language, level.price)}`, right, 8, 'end', WARNING)
      : '',
    `<path d="M${x(first.at)} ${y(first.price)}${line}" fill="none" stroke="${ACCENT}" stroke-width="1"/>`,
    ...dots.map((point) => `<circle cx="${x(point.at)}" cy="${y(point.price)}" r="1.5" fill="${ACCENT}"/>`),
    '</svg>',
  ].join('')
}
