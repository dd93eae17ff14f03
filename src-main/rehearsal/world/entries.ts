import type { State } from '#main/engine/state/state.ts'
import type { Command, CommandName } from '#shared/commands/index.ts'
import { signatureOf } from '#shared/records/people.ts'
import { dateOf, MINUTE, type Instant } from '#shared/time.ts'
import { partsOf } from '../sent-commands.ts'
import type { Script, Situation } from './script.ts'

export type Fields = Record<string, unknown>

/** What the chair has put on record with one command, as later corrections left it. */
export interface Entry {
  at: Instant
  cmd: CommandName
  fields: Fields
}

const hasFields = (entry: Entry, wanted: Fields): boolean =>
  Object.entries(wanted).every(([name, value]) => entry.fields[name] === value)

const isAbout = (entry: Entry, id: string, ...prefixes: string[]): boolean =>
  entry.fields.id === id && prefixes.some((prefix) => entry.cmd.startsWith(prefix))

/** The entries that a correction or a voiding is about; null for any other command. */
function subjectOf(command: Command, { records }: State): ((entry: Entry) => boolean) | null {
  const made = (cmd: CommandName, wanted: Fields, at?: Instant | null) => (entry: Entry) =>
    entry.cmd === cmd && hasFields(entry, wanted) && (at === undefined || entry.at === at)
  switch (command.cmd) {
    case 'trading.retract':
      return (entry) => isAbout(entry, command.id, 'trading.', 'clearing.release')
    case 'cancellation.void':
      return (entry) => isAbout(entry, command.id, 'cancellation.')
    case 'cancellation.correct':
      return made('cancellation.request', { id: command.id })
    case 'statement.correct':
    case 'statement.void':
      return made('cancellation.statement', { id: command.id, member: command.member })
    case 'fax.correct':
    case 'fax.void':
      return made('fax.record', { id: command.id, form: command.form })
    case 'fax.join':
      return made('fax.record', { id: command.from })
    case 'withdrawal.void':
      return made('otc.withdraw', { id: command.id, member: command.member })
    case 'shortfall.correct':
      return made('shortfall.record', { id: command.id })
    case 'shortfall.void':
      return (entry) => isAbout(entry, command.id, 'shortfall.')
    case 'shortfall.void-report':
      return made('shortfall.report', { id: command.id })
    case 'tpr.correct':
      return made('tpr.request', { id: command.id })
    case 'tpr.void':
      return (entry) => isAbout(entry, command.id, 'tpr.')
    case 'certificate.void':
      return made('certificate.enter', { id: command.id })
    case 'waiver.void': {
      const { seller, buyer, instrument, quantity, granted } = records.waivers.find(String(command.waiver)) ?? {}
      return made('otc.waive', { seller, buyer, instrument, quantity }, granted?.at ?? null)
    }
    case 'outage.correct':
    case 'outage.void':
      return (entry) => entry.cmd.startsWith('outage.') && entry.fields.outage === command.outage
    default:
      return null
  }
}

/** A correction's own envelope and reason say nothing about the paper. */
function corrected(entry: Entry, { cmd: _cmd, by: _by, ref: _ref, ...changes }: Command): Entry {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  return { ...entry, fields: { ...entry.fields, ...Object.fromEntries(given) } }
}

function entriesBy({ cmd, ...fields }: Command, at: Instant, { state, plan }: Situation): Entry[] {
  if (cmd !== 'outage.start' && cmd !== 'outage.end') return [{ at, cmd, fields }]
  // An outage is corrected by its number, which neither its start nor its end names.
  const outage = state.records.outages
    .onDates(dateOf(plan.startsAt), state.today)
    .findLast(({ declared }) => declared.at <= at)?.number
  const { since, until }: Fields = fields
  const end: Entry = { at, cmd: 'outage.end', fields: { outage, until } }
  return cmd === 'outage.end' ? [end] : [{ at, cmd, fields: { outage, since } }, ...(until ? [end] : [])]
}

/** COR-1: a request that is corrected to other trades takes its statements with it. */
const isRestarted = ({ records }: State, entry: Entry, id: string, at: Instant): boolean =>
  entry.cmd === 'cancellation.statement' &&
  entry.fields.id === id &&
  (records.cases.find(id)?.statements ?? []).some(
    ({ member, recorded, voided }) => member === entry.fields.member && recorded.at === entry.at && voided?.at === at,
  )

/** A market that stood still for longer, or that kept an incident away for as long, was not stopped by a slip. */
export const SLIP_LASTS = 10 * MINUTE

export const isPastRetracting = ({ at: since }: Entry, at: Instant, delays: Script['delays']): boolean =>
  at - since > SLIP_LASTS || delays.some(({ from, to }) => to - from > SLIP_LASTS && since < to && at > from)

/** What stands on record of all that the desk sent before the drill's end. A slip that was put right is gone (COR-1). */
export function entriesOf(situation: Situation, delays: Script['delays'] = []): Entry[] {
  const { state, plan } = situation
  const brokers = new Set([...state.records.people.live.values()].filter(({ member }) => member).map(signatureOf))
  let entries: Entry[] = []
  for (const { at, sender, command: sent, refusal } of situation.sentCommands()) {
    if (refusal || at >= (plan.briefing?.endsAt ?? Infinity) || brokers.has(sender ?? '')) continue
    for (const command of partsOf(sent)) {
      const isSubject = subjectOf(command, state)
      if (!isSubject) entries.push(...entriesBy(command, at, situation))
      else if (command.cmd === 'trading.retract')
        entries = entries.filter((entry) => !isSubject(entry) || isPastRetracting(entry, at, delays))
      else if (command.cmd.includes('.void')) entries = entries.filter((entry) => !isSubject(entry))
      else entries = entries.map((entry) => (isSubject(entry) ? corrected(entry, command) : entry))
      if (command.cmd === 'cancellation.correct')
        entries = entries.filter((entry) => !isRestarted(state, entry, command.id, at))
    }
  }
  return entries
}
