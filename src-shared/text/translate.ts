import { IntlMessageFormat } from 'intl-messageformat'
import type { Amount, Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Unit } from '../vocabulary.ts'
import { formatDate, formatDateTime, formatMoney, formatQuantity, formatTime } from './format.ts'
import type { Language, Message, Sentence } from './message.ts'
import { TERMS, type Term } from './terms.ts'

/** A value for a message's placeholder. It is plain data, and takes the reader's language only when shown. */
export type Value =
  | string
  | number
  | { money: Grosze | Amount }
  | { quantity: number; unit: Unit }
  | { time: Instant }
  | { dateTime: Instant }
  | { date: IsoDate }
  | { term: Term }
  | { anyOf: readonly Term[] }
  | Sentence

export type Values = Readonly<Record<string, Value>>

const EITHER = {
  en: new Intl.ListFormat('en-GB', { type: 'disjunction' }),
  pl: new Intl.ListFormat('pl', { type: 'disjunction' }),
}

export function formatValue(language: Language, value: Value): string {
  if (typeof value !== 'object') return String(value)
  if ('money' in value) return formatMoney(language, value.money)
  if ('quantity' in value) return formatQuantity(language, value.quantity, value.unit)
  if ('time' in value) return formatTime(value.time)
  if ('dateTime' in value) return formatDateTime(value.dateTime)
  if ('date' in value) return formatDate(value.date)
  if ('term' in value) return TERMS[value.term][language]
  if ('anyOf' in value) return EITHER[language].format(value.anyOf.map((term) => TERMS[term][language]))
  return value.finished[language]
}

const compiled = { pl: new WeakMap<Message, IntlMessageFormat>(), en: new WeakMap<Message, IntlMessageFormat>() }

/** A firm's name often ends in a full stop, which then also ends the sentence. */
function sharingItsStop(text: string, name: string, template: string): string {
  if (!text.endsWith('.')) return text
  const [, ...following] = template.split(`{${name}}`)
  return following.length > 0 && following.every((rest) => rest.startsWith('.')) ? text.slice(0, -1) : text
}

/** Polish, unlike English, puts a full stop after a quoted question or exclamation. */
const SENTENCE_END = { en: /[.?!…]”$/, pl: /\.”$/ }

/** A typed sentence is quoted whole, and its own stop then ends ours too. */
function withoutSecondStop(language: Language, told: string, template: string, name: string, text: string): string {
  const quoted = template.includes(`{${name}}”.`) ? `${text}”` : text
  return SENTENCE_END[language].test(quoted) ? told.split(`${quoted}.`).join(quoted) : told
}

/** A line never breaks within a number, or between an amount and its currency. */
const withFiguresKept = (template: string): string =>
  template.replaceAll(/(?<=\}) (?=zł|PLN)|(?<=\b\d{1,3}) (?=\d{3}\b)/g, '\u00a0')

export function translate(language: Language, message: Message | Sentence, values: Values = {}): string {
  if ('finished' in message) return message.finished[language]
  if (!message[language].includes('{')) return withFiguresKept(message[language])
  let format = compiled[language].get(message)
  if (!format) {
    format = new IntlMessageFormat(withFiguresKept(message[language]), language, undefined, { ignoreTag: true })
    compiled[language].set(message, format)
  }
  const shown = Object.entries(values).map(([name, value]): [string, string | number] => [
    name,
    typeof value === 'number' ? value : sharingItsStop(formatValue(language, value), name, message[language]),
  ])
  let told = String(format.format(Object.fromEntries(shown)))
  if (!told.includes('”.')) return told
  for (const [name, text] of shown) told = withoutSecondStop(language, told, message[language], name, String(text))
  return told
}

export function sentence(message: Message, values?: Values): Sentence {
  return { finished: { en: translate('en', message, values), pl: translate('pl', message, values) } }
}
