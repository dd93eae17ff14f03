import { printGrosze, type Amount, type Grosze } from '../money.ts'
import { dateOf, printTimeOfDay, timeOfDayOf, type Instant, type IsoDate, type TimeOfDay } from '../time.ts'
import type { Unit } from '../vocabulary.ts'
import type { Language } from './message.ts'

const NO_BREAK = '\u00a0'
const DECIMAL_MARK: Record<Language, string> = { pl: ',', en: '.' }

/** Thousands are parted by spaces in both languages, so that no comma can be mistaken for a decimal mark. */
function formatDecimal(language: Language, decimal: string): string {
  const [whole = '', fraction] = decimal.split('.')
  const grouped = whole.replaceAll(/\B(?=(?:\d{3})+$)/g, NO_BREAK)
  return fraction ? grouped + DECIMAL_MARK[language] + fraction : grouped
}

export const formatNumber = (language: Language, value: number): string => formatDecimal(language, String(value))

/** `2 276,76`, without a currency. */
export const formatMoney = (language: Language, money: Grosze | Amount): string =>
  formatDecimal(language, typeof money === 'string' ? money : printGrosze(money))

/** A number of rights as MWh or toe, without the unit: 1 500 250 is `1 500,25`. */
export function formatVolume(language: Language, rights: number): string {
  const digits = String(Math.abs(rights)).padStart(4, '0')
  const decimal = `${digits.slice(0, -3)}.${digits.slice(-3).replace(/0+$/, '')}`
  return (rights < 0 ? '-' : '') + formatDecimal(language, decimal)
}

const NOUNS = {
  right: { en: ['right', 'rights', 'rights'], pl: ['prawo', 'prawa', 'praw'] },
  contract: { en: ['contract', 'contracts', 'contracts'], pl: ['kontrakt', 'kontrakty', 'kontraktów'] },
} as const
const POLISH_PLURALS = new Intl.PluralRules('pl')

/** The noun in the form that follows this count. */
export function nounFor(language: Language, count: number, noun: keyof typeof NOUNS): string {
  const [one, few, many] = NOUNS[noun][language]
  const form = POLISH_PLURALS.select(count)
  return form === 'one' ? one : form === 'few' ? few : many
}

const counted = (language: Language, count: number, noun: keyof typeof NOUNS): string =>
  formatNumber(language, count) + NO_BREAK + nounFor(language, count, noun)

/** `100 000 rights (100 MWh)` or `5 contracts`: mixing rights and MWh up is a thousandfold error, so both stand. */
export function formatQuantity(language: Language, quantity: number, unit: Unit): string {
  if (unit === 'contract') return counted(language, quantity, 'contract')
  return `${counted(language, quantity, 'right')} (${formatVolume(language, quantity)}${NO_BREAK}${unit})`
}

/** `13.06.2017`, in both languages. */
export const formatDate = (date: IsoDate): string => date.split('-').toReversed().join('.')

/** Warsaw time with seconds: `10:57:12`. */
export const formatClock = (instant: Instant): string => printTimeOfDay(timeOfDayOf(instant)).slice(0, 8)

/** Warsaw time, with seconds only if there are any: `11:00`. */
export const formatTime = (instant: Instant): string => formatClock(instant).replace(/:00$/, '')

/** With seconds and milliseconds only if there are any: `11:00`, `11:00:30`. */
export const formatTimeOfDay = (time: TimeOfDay): string => printTimeOfDay(time).replace(/(?::00)?\.000$/, '')

export const formatDateTime = (instant: Instant): string => `${formatDate(dateOf(instant))} ${formatTime(instant)}`
