import { useT, useToday, useView, type Warning, type Translator } from '#renderer/kit/index.ts'
import { contractsView, indexView, type Bands } from '#shared/api/contracts.ts'
import { isFarFrom } from '#shared/improbable.ts'
import { readGrosze, type Amount, type Grosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import { addMonths, daysBetween, firstOfMonth, type IsoDate } from '#shared/time.ts'
import { percentOf } from './words.ts'
import { checkPowerPrice } from '../markets/index.ts'

const TEXT = {
  outsideBand: m(
    '{price} lies outside the static band, {low}–{high}, around the last settlement price of {settled}.',
    '{price} leży poza widełkami statycznymi {low}–{high} wokół ostatniego kursu rozliczeniowego {settled}.',
  ),
  narrower: m(
    '±{width} does not widen the band, which is ±{now} now.',
    '±{width} nie rozszerza widełek, które teraz wynoszą ±{now}.',
  ),
  vast: m(
    '±{width} is so wide that no order could start balancing again today. The band is ±{now} now.',
    '±{width} to tak szeroko, że dziś żadne zlecenie nie wywoła już równoważenia. Teraz widełki wynoszą ±{now}.',
  ),
  farFromDay: m('{value} is far from {known}, the TGe24 for {date}.', '{value} odbiega od TGe24 za {date}: {known}.'),
  farFromContract: m(
    '{value} is far from {known}, at which {code} stands.',
    '{value} odbiega od kursu {code}, który wynosi {known}.',
  ),
  longAgo: m('{date} was {days} days ago.', 'Od {date} minęło {days} dni.'),
  outlier: m(
    'TGe24 for {date} is {value}, and the month’s middle value is {middle}. After the settlement it cannot be corrected.',
    'TGe24 za {date} wynosi {value}, a mediana miesiąca {middle}. Po rozliczeniu nie będzie można go poprawić.',
  ),
}

/** A holiday can halve the day-ahead price, and a heat wave double it. */
const FAR_FROM_ANOTHER_DAY = 3
const LONG_AGO_DAYS = 62

const typedGrosze = (typed: Amount | undefined): Grosze | null => (typed === undefined ? null : readGrosze(typed))

/** BAND-1: no order can have such a limit, so it is no price of this market. */
export function checkContractPrice(t: Translator, typed: Amount | undefined, bands: Bands | null | undefined): Warning {
  const price = typedGrosze(typed)
  if (price === null || !bands) return null
  const [low, high] = bands.static
  const values = { price: { money: price }, low: { money: low }, high: { money: high } }
  return (price < low || price > high) && t(TEXT.outsideBand, { ...values, settled: { money: bands.settled } })
}

/** BAL-5 */
export function checkWidth(t: Translator, typed: Amount | undefined, bands: Bands | null | undefined): Warning {
  const width = typedGrosze(typed)
  if (width === null || !bands) return null
  const values = { width: percentOf(t, width), now: percentOf(t, bands.width) }
  const [low, high] = bands.static
  const spansStaticBand = width * low >= (high - low) * 100_00
  return width <= bands.width ? t(TEXT.narrower, values) : spansStaticBand && t(TEXT.vast, values)
}

function useIndexValues(month: IsoDate | undefined): { date: IsoDate; value: Grosze }[] {
  const days = useView(indexView, month ? { month: firstOfMonth(month) } : null)?.days
  return days?.flatMap(({ index }) => index ?? []) ?? []
}

/** A TGe24 value is held against the nearest other day's, or else against a contract's price. */
export function useIndexWarnings(date: IsoDate | undefined, typed: Amount | undefined): Warning[] {
  const t = useT()
  const today = useToday()
  const recorded = [...useIndexValues(date && addMonths(firstOfMonth(date), -1)), ...useIndexValues(date)]
  const [contract] = useView(contractsView, {}) ?? []
  const value = typedGrosze(typed)
  if (!date || value === null) return []
  const distance = (other: { date: IsoDate }): number => Math.abs(daysBetween(date, other.date))
  const [nearest] = recorded.filter((other) => other.date !== date).toSorted((a, b) => distance(a) - distance(b))
  const known = nearest?.value ?? contract?.price
  const days = daysBetween(date, today)
  const late = days > LONG_AGO_DAYS && t(TEXT.longAgo, { date: { date }, days })
  if (known === undefined) return [checkPowerPrice(t, value), late]
  const values = { value: { money: value }, known: { money: known } }
  const far = nearest
    ? t(TEXT.farFromDay, { ...values, date: { date: nearest.date } })
    : t(TEXT.farFromContract, { ...values, code: contract?.code ?? '' })
  return [isFarFrom(value, known, FAR_FROM_ANOTHER_DAY) && far, late]
}

/** CLR-4: the last chance to catch a slip among a month's values. */
export function useMonthWarnings(month: IsoDate): Warning[] {
  const t = useT()
  const recorded = useIndexValues(month)
  const middle = recorded.toSorted((a, b) => a.value - b.value)[Math.floor(recorded.length / 2)]?.value ?? 0
  return recorded.map(
    ({ date, value }) =>
      isFarFrom(value, middle, FAR_FROM_ANOTHER_DAY) &&
      t(TEXT.outlier, { date: { date }, value: { money: value }, middle: { money: middle } }),
  )
}
