import { isDeepStrictEqual } from 'node:util'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { CommandName } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import { dateOf, MINUTE, readInstant, type Instant } from '#shared/time.ts'
import type { Entry, Fields } from './entries.ts'
import type { Warrant } from './script.ts'

/** A field in which a record departs from what came. Times are instants, and lists are sorted. */
export interface Difference {
  field: string
  recorded: unknown
  sent: unknown
}

/** Each chair words these in its own way. */
const FREE = new Set([
  'cmd',
  'at',
  'reason',
  'refusalReason',
  'note',
  'ref',
  'decider',
  'decidedAt',
  'answers',
  'expect',
])
/** The chair numbers the records that these open. */
const OPENING = new Set<CommandName>([
  'trading.suspend',
  'cancellation.request',
  'fax.record',
  'shortfall.record',
  'tpr.request',
])
/** Added to what came, these make it another decision. Any other addition is a particular of the chair's own. */
const DECISIVE = new Set([
  'member',
  'instrument',
  'to',
  'start',
  'end',
  'extended',
  'maxQuantity',
  'validities',
  'quantity',
  'price',
])
export const TIMES = new Set(['receivedAt', 'since', 'until', 'sentAt', 'deliveredAt', 'signedAt'])
const RESOLUTION = /\d+\/\d{4}/

/** All of a market's instruments, ticked one by one, are that market. */
function scopeOf({ market, instruments }: Fields, state: State, at: Instant): Fields {
  if (!Array.isArray(instruments)) return { market }
  const [first]: unknown[] = instruments
  const named = state.instruments.get(String(first))?.rules.market
  const isWhole = [...state.instruments.values()].every(
    (one) => one.rules.market !== named || !isListedOn(one, dateOf(at)) || instruments.includes(one.code),
  )
  return { instruments: undefined, market: isWhole ? named : instruments }
}

/** One spelling for what can be written in several. */
function plain(fields: Fields, state: State, at: Instant): Fields {
  const { by = 'chair', error, extended } = fields
  const scope = 'market' in fields || 'instruments' in fields ? scopeOf(fields, state, at) : {}
  const alike = { ...fields, ...scope, by, error: error && [error].flat(), extended: extended || undefined }
  return Object.fromEntries(
    Object.entries(alike).map(([name, value]): [string, unknown] => {
      if (Array.isArray(value)) return [name, [...new Set(value)].toSorted((a, b) => (a < b ? -1 : 1))]
      return [name, TIMES.has(name) && typeof value === 'string' ? (readInstant(value, dateOf(at)) ?? value) : value]
    }),
  )
}

/** Whether a form lets the field stay empty, and the record is then still true. */
function mayBeLeftOut(field: string, { cmd, at }: Entry, { turnsLateAfter = Infinity }: Warrant): boolean {
  // Empty means now, which does no harm unless it makes a timely paper late.
  if (field === 'receivedAt' || cmd.startsWith('outage.')) return at <= turnsLateAfter
  return field === 'trades' || (cmd === 'cancellation.return' && field === 'order')
}

function agrees({ field, recorded, sent }: Difference, entry: Entry, warrant: Warrant): boolean {
  if (FREE.has(field)) return true
  if (field === 'id' && OPENING.has(entry.cmd)) return true
  if ((field === 'id' || field === 'shortfall') && warrant.isForAnyId) return true
  if (sent === undefined) return recorded === undefined || !DECISIVE.has(field)
  if (recorded === undefined) return mayBeLeftOut(field, entry, warrant)
  // A letter and a fax machine give whole minutes.
  if (TIMES.has(field) && typeof recorded === 'number' && typeof sent === 'number')
    return Math.abs(recorded - sent) < MINUTE
  return isDeepStrictEqual(recorded, sent)
}

/** Null if the warrant is for another kind of command. */
export function differencesOf(entry: Entry, warrant: Warrant, state: State): Difference[] | null {
  if (warrant.command?.cmd !== entry.cmd) return null
  const recorded = plain(entry.fields, state, entry.at)
  const sent = plain({ ...readCommand(warrant.command) }, state, warrant.at)
  const differences = Object.keys({ ...sent, ...recorded })
    .map((field) => ({ field, recorded: recorded[field], sent: sent[field] }))
    .filter((difference) => !agrees(difference, entry, warrant))
  const [ref] = (typeof recorded.ref === 'string' && RESOLUTION.exec(recorded.ref)) || []
  const isOtherResolution = ref !== undefined && warrant.ref !== undefined && ref !== warrant.ref
  return isOtherResolution ? [...differences, { field: 'ref', recorded: ref, sent: warrant.ref }] : differences
}
