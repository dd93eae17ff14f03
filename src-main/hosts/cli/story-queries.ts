import { isObject } from '#shared/commands/read.ts'
import type { Owed } from '#shared/records/duties.ts'
import type { Results } from '#shared/records/trading.ts'
import { tellDuty, type UnitOf } from '#shared/story/index.ts'
import { formatDate, formatDateTime, formatMoney, formatNumber, formatQuantity } from '#shared/text/format.ts'
import { m, type Language, type Message } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { isDate, readInstant } from '#shared/time.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { bookTable, resultsTable, type BookLevel } from './story-tables.ts'

const LABELS: Readonly<Partial<Record<string, Message>>> = {
  phase: m('phase', 'faza'),
  suspended: m('suspended', 'zawieszony'),
  last: m('last price', 'ostatni kurs'),
  indicative: m('indicative auction', 'teoretyczny wynik aukcji'),
  prices: m('price', 'kurs'),
  volume: m('volume', 'wolumen'),
  reference: m('reference price', 'kurs odniesienia'),
  staticBand: m('static band', 'widełki statyczne'),
  dynamicBand: m('dynamic band', 'widełki dynamiczne'),
  status: m('status', 'stan'),
  price: m('limit price', 'limit ceny'),
  remaining: m('remaining', 'pozostało'),
  filled: m('filled', 'zrealizowano'),
  limit: m('transaction limit', 'limit transakcyjny'),
  blocked: m('blocked', 'zablokowane'),
  available: m('available', 'dostępne środki'),
  holding: m('holding', 'stan posiadania'),
  free: m('free', 'wolne prawa'),
  position: m('position', 'pozycja'),
  reason: m('reason', 'przyczyna'),
  missing: m('missing', 'brakuje'),
  due: m('due', 'termin'),
  until: m('until', 'do'),
  notify: m('to notify', 'do powiadomienia'),
  trades: m('trades', 'transakcje'),
  deadline: m('deadline', 'termin'),
  consent: m('consent', 'zgoda'),
}
const TEXT = {
  yes: m('yes', 'tak'),
  no: m('no', 'nie'),
  nothingOwed: m('Nothing is owed.', 'Nie ma nic do zrobienia.'),
  empty: m('The book is empty.', 'Tabela zleceń jest pusta.'),
}

/** The group of TERMS that holds a field's words. A `status` is in the group that its query is named after. */
const TERM_GROUPS: Readonly<Partial<Record<string, string>>> = { phase: 'phase', reason: 'removal', notify: 'audience' }
const WORDS = new Map<string, Message>(Object.entries(TERMS))
const QUANTITIES = new Set(['volume', 'holding', 'blocked', 'free', 'position'])

type ShownDuty = Pick<Owed, 'kind' | 'subject' | 'rule' | 'values'> & { due: string | null }

interface Query {
  language: Language
  /** `order` for `show.order`. */
  topic: string
  unit: Unit
}

function tellText({ language, topic }: Query, field: string, text: string): string {
  if (/^-?\d+\.\d\d$/.test(text)) return formatMoney(language, text)
  if (isDate(text)) return formatDate(text)
  const instant = readInstant(text, null)
  if (instant !== null) return formatDateTime(instant)
  return WORDS.get(`${TERM_GROUPS[field] ?? topic}.${text}`)?.[language] ?? text
}

function tellValue(query: Query, field: string, value: unknown): string {
  const { language, unit } = query
  if (typeof value === 'string') return tellText(query, field, value)
  if (typeof value === 'boolean') return (value ? TEXT.yes : TEXT.no)[language]
  if (typeof value === 'number') {
    return QUANTITIES.has(field) ? formatQuantity(language, value, unit) : formatNumber(language, value)
  }
  if (Array.isArray(value)) {
    return value.map((item) => tellValue(query, field, item)).join(field.endsWith('Band') ? ' – ' : ' / ') || '-'
  }
  return isObject(value) ? tellFields(query, value).join(', ') : '-'
}

/** Fields without a label are for programs. */
const tellFields = (query: Query, fields: Record<string, unknown>): string[] =>
  Object.entries(fields).flatMap(([field, value]) => {
    const label = LABELS[field]
    return label ? [`${label[query.language]}: ${tellValue(query, field, value)}`] : []
  })

const isBook = (result: object): result is { buys: BookLevel[]; sells: BookLevel[] } => 'buys' in result
const isResults = (result: object): result is Results => 'session' in result && 'otc' in result

const isDuties = (result: object): result is { duties: ShownDuty[] } => 'duties' in result

function tellDuties(language: Language, duties: ShownDuty[]): string[] {
  const lines = duties.map((duty) => {
    const due = duty.due === null ? null : readInstant(duty.due, null)
    return `${tellDuty(duty).title.finished[language]} [${duty.rule}]${due === null ? '' : `, ${formatDateTime(due)}`}`
  })
  return lines.length > 0 ? lines : [TEXT.nothingOwed[language]]
}

/** A query's result as lines of text. */
export function tellResult(language: Language, command: unknown, result: unknown, unitOf: UnitOf): string[] {
  if (!isObject(command) || !isObject(result)) return []
  const instrument = String(command.instrument)
  const unit = unitOf(instrument)
  if (isDuties(result)) return tellDuties(language, result.duties)
  if (isResults(result)) return resultsTable(language, [{ instrument, unit, results: result }])
  if (isBook(result)) {
    return result.buys.length + result.sells.length > 0 ? bookTable(language, result, unit) : [TEXT.empty[language]]
  }
  return tellFields({ language, topic: String(command.cmd).replace('show.', ''), unit }, result)
}
