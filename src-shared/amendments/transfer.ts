import { printTerms, termsSchema } from '../commands/amendments.ts'
import type { InputOf } from '../commands/index.ts'
import type { Amendment, RuleChange } from '../records/amendments.ts'
import { MARKET_RULES } from '../rulebooks/index.ts'
import { addDays, dateOf, printInstant, readInstant, startOfDay, type Instant, type IsoDate } from '../time.ts'
import type { Market } from '../vocabulary.ts'
import { earliestFrom } from './faults.ts'
import { standing } from './in-force.ts'

export type RecordCommand = InputOf<'amendment.record'>

function commandOf({ id, market, rulebook, from, announcedOn, set, recorded }: Amendment): RecordCommand {
  const { ref, decider, decidedAt, reason } = recorded
  return {
    cmd: 'amendment.record',
    by: 'board',
    id,
    ...(ref !== null && { ref }),
    market,
    ...(rulebook && { rulebook }),
    from,
    announcedOn,
    set: printTerms(set),
    reason,
    ...(decider !== null && { decider }),
    ...(decidedAt !== null && { decidedAt: printInstant(decidedAt) }),
  }
}

/** The commands that give another venue these rules. Withdrawn amendments stay behind. */
const recordCommands = (amendments: readonly Amendment[]): RecordCommand[] => standing(amendments).map(commandOf)

/** What a command that has been read would put in force. */
export const ruleChangeOf = ({ id, ref, market, rulebook, from, set }: RecordCommand): RuleChange => ({
  id,
  resolution: ref?.trim() || id,
  market,
  rulebook: rulebook ?? null,
  from,
  set: termsSchema.parse(set),
})

/** Lines of a scenario. */
export const printAmendments = (amendments: readonly Amendment[]): string =>
  recordCommands(amendments)
    .map((command) => `${JSON.stringify(command)}\n`)
    .join('')

export interface Destination {
  now: Instant
  amendments: readonly Amendment[]
  /** The markets that have an instrument. */
  listed: readonly Market[]
}

export interface Transfer {
  given: RecordCommand
  /** With an id and dates that the destination can take; null if it has this amendment already. */
  command: RecordCommand | null
}

/** Without what an earlier transfer may have changed: the date, and the ending of an id that was taken. */
const substanceOf = ({ id, ref, market, rulebook, set }: RecordCommand): string => {
  const terms = Object.entries(termsSchema.parse(set)).toSorted(([a], [b]) => a.localeCompare(b))
  return JSON.stringify([ref?.trim() || id.replace(/ \(\d+\)$/, ''), market, rulebook ?? null, terms])
}

function freeId(wanted: string, taken: ReadonlySet<string>): string {
  let id = wanted
  for (let copy = 2; taken.has(id); copy++) id = `${wanted} (${copy})`
  return id
}

/** AMD-3. What a rehearsal set in an earlier year could not have heard of yet applies as soon as it can. */
function datesFor(given: RecordCommand, today: IsoDate, isListed: boolean): { from: IsoDate; announcedOn: IsoDate } {
  const { market, from, announcedOn = from < today ? from : today } = given
  if (announcedOn > today) {
    const soonest = isListed ? addDays(today, 1) : today
    return { from: soonest, announcedOn: addDays(today, -Math.max(1, MARKET_RULES[market].amendmentNoticeDays)) }
  }
  const earliest = isListed ? earliestFrom(market, announcedOn, today) : from
  return { from: from < earliest ? earliest : from, announcedOn }
}

/** Fits amendments from elsewhere into a venue. A date moves only if it must, and their order stays. */
export function transfersInto(
  { now, amendments, listed }: Destination,
  commands: readonly RecordCommand[],
): Transfer[] {
  const today = dateOf(now)
  const known = recordCommands(amendments).map(substanceOf)
  const ids = new Set(amendments.map(({ id }) => id))
  const reached: Partial<Record<Market, IsoDate>> = {}
  return commands
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .map((given) => {
      const twin = known.indexOf(substanceOf(given))
      if (twin >= 0) {
        known.splice(twin, 1)
        return { given, command: null }
      }
      const { decidedAt, ...rest } = given
      const dates = datesFor(given, today, listed.includes(given.market))
      const last = reached[given.market] ?? dates.from
      const from = (reached[given.market] = last > dates.from ? last : dates.from)
      const id = freeId(given.id, ids)
      ids.add(id)
      const isDecided = decidedAt !== undefined && (readInstant(decidedAt, null) ?? Infinity) <= now
      return { given, command: { ...rest, by: 'board', id, ...dates, from, ...(isDecided && { decidedAt }) } }
    })
}

/** For a venue that is to be founded at the start of a date. */
export const foundingAmendments = (commands: readonly RecordCommand[], date: IsoDate): RecordCommand[] =>
  transfersInto({ now: startOfDay(date), amendments: [], listed: [] }, commands).flatMap(({ command }) => command ?? [])
