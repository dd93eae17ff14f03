import { rulesOf } from '#main/engine/amendments/terms.ts'
import type { State } from '#main/engine/state/state.ts'
import type { CommandName } from '#shared/commands/index.ts'
import { differencesOf } from '../world/differences.ts'
import { isPastRetracting, type Entry } from '../world/entries.ts'
import type { Script, Warrant } from '../world/script.ts'

/** No command corrects these: the chair records them anew. Each is given with the fields that say what it is about. */
const SUBJECTS: Partial<Record<CommandName, string[]>> = {
  'session.reschedule': ['date'],
  'session.cancel': ['date'],
  'trading.restrict': [],
  'trading.extend': ['id'],
  'cancellation.extend': ['id'],
  'calendar.set': ['market', 'date'],
  'clearing.limit': ['member'],
  'clearing.holding': ['member', 'instrument'],
}

const OPPOSITES: Partial<Record<CommandName, CommandName>> = {
  'session.cancel': 'session.restore',
  'trading.restrict': 'trading.unrestrict',
}

const HOURS = [
  ['start', 'sessionStart'],
  ['end', 'sessionEnd'],
] as const

export const isRecordedAnew = (cmd: CommandName): boolean => cmd in SUBJECTS

export const holdsAt = ({ at, until = Infinity }: Warrant, time: number): boolean => at <= time && time < until

function scopeOf({ fields: { market, instruments } }: Entry, state: State): string[] {
  if (Array.isArray(instruments)) return instruments.map(String)
  return [...state.instruments.values()].filter(({ rules }) => rules.market === market).map(({ code }) => code)
}

/** Whether the later entry is about all that the earlier one set. */
function covers(later: Entry, earlier: Entry, state: State): boolean {
  const scope = scopeOf(later, state)
  return (
    SUBJECTS[earlier.cmd]?.every((field) => later.fields[field] === earlier.fields[field]) === true &&
    HOURS.every(([field]) => earlier.fields[field] === undefined || later.fields[field] !== undefined) &&
    scopeOf(earlier, state).every((code) => scope.includes(code))
  )
}

/** Whether it gives the session back the hours of the rules. */
function isBackToUsual(entry: Entry, state: State): boolean {
  const { cmd, fields } = entry
  if (cmd !== 'session.reschedule') return false
  const inForce = rulesOf(state, String(fields.date))
  return scopeOf(entry, state).every((code) => {
    const id = state.instruments.get(code)?.rules.id
    return (
      id && HOURS.every(([field, term]) => fields[field] === undefined || fields[field] === inForce[id][term].value)
    )
  })
}

/** The entries, without the wrong ones that were soon recorded anew as they had come, or taken back. */
export function withoutMended(entries: Entry[], { warrants, delays }: Script, state: State): Entry[] {
  const warrantOf = (entry: Entry, at = entry.at): Warrant | undefined =>
    warrants.find((one) => holdsAt(one, at) && !one.forbidden && differencesOf(entry, one, state)?.length === 0)
  const gone = new Set<Entry>()
  for (const [index, slip] of entries.entries()) {
    if (!isRecordedAnew(slip.cmd) || gone.has(slip) || warrantOf(slip)) continue
    for (const later of entries.slice(index + 1)) {
      if (isPastRetracting(slip, later.at, delays)) break
      const isAlike = later.cmd === slip.cmd
      if (!(isAlike || later.cmd === OPPOSITES[slip.cmd]) || !covers(later, slip, state)) continue
      // A decision that came only afterwards does not excuse one that was recorded before it.
      const warrant = isAlike ? warrantOf(later, slip.at) : undefined
      const isTakenBack = (!isAlike || isBackToUsual(later, state)) && !warrantOf(later)
      if (!warrant && !isTakenBack) continue
      const standing = entries
        .slice(0, index)
        .findLast(
          (one) =>
            !gone.has(one) &&
            [slip.cmd, OPPOSITES[slip.cmd]].includes(one.cmd) &&
            (covers(slip, one, state) || covers(one, slip, state)),
        )
      gone.add(slip)
      // It adds nothing if it only puts back what stood before the slip.
      if (warrant ? standing && warrantOf(standing) === warrant : standing?.cmd !== slip.cmd) gone.add(later)
      break
    }
  }
  return entries.filter((entry) => !gone.has(entry))
}
