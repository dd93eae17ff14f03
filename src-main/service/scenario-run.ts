import { execute, type Outcome } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import type { ScenarioLine } from '#main/files/scenario.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { quoted } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { printInstant, readInstant, readTimeOfDay, type Instant } from '#shared/time.ts'

const TEXT = {
  mustOpen: m(
    'Scenario line {line} must be venue.open, since no venue is open yet.',
    'Wiersz {line} scenariusza musi być poleceniem venue.open, bo giełda nie jest jeszcze otwarta.',
  ),
  needsDate: m(
    'Scenario line {line} opens the venue, so it needs “at” with a date and a time, such as 2017-06-13T09:30.',
    'Wiersz {line} scenariusza otwiera giełdę, więc wymaga pola „at” z datą i godziną, np. 2017-06-13T09:30.',
  ),
  badTime: m(
    'Scenario line {line} has an “at” that cannot be read, {given}; write it as 09:30 or 2017-06-13T09:30.',
    'W wierszu {line} scenariusza nie można odczytać pola „at” ({given}); zapisz je jako 09:30 albo 2017-06-13T09:30.',
  ),
  backwards: m(
    'Scenario line {line} goes back in time, to {at} from {now}.',
    'Wiersz {line} scenariusza cofa czas: na {at} z {now}.',
  ),
  opensLive: m(
    'Scenario line {line} opens a live venue, and a scenario can only be a rehearsal.',
    'Wiersz {line} scenariusza otwiera giełdę rzeczywistą, a scenariusz może być tylko próbą.',
  ),
  isLive: m(
    '{path} holds a live venue, and a scenario can only continue a rehearsal.',
    'Plik {path} zawiera giełdę rzeczywistą, a scenariusz może kontynuować tylko próbę.',
  ),
}

/** What a run needs of a venue, with a file or without. */
export type RunTarget = Pick<StoredVenue, 'state' | 'execute' | 'commit' | 'close'>

export function venueInMemory(): RunTarget {
  const state = createState(new History())
  return { state, execute: ({ command, at }) => execute(state, command, at), commit() {}, close() {} }
}

export async function rehearsalInFile(path: string): Promise<RunTarget> {
  const { StoredVenue } = await import('#main/store/stored-venue.ts')
  const venue = StoredVenue.open(path)
  if (venue.state.profile.mode === 'rehearsal') return venue
  venue.close(false)
  throw new Problem(TEXT.isLive, { path })
}

/** The time of a scenario's line. It throws for a line that must stop the run. */
export function timeOfLine(state: State, { line, command }: ScenarioLine): Instant {
  const { at, cmd, mode } = command
  const read = typeof at === 'string' ? readInstant(at, state.opened ? state.today : null) : null
  if (!state.opened) {
    if (cmd !== 'venue.open') throw new Problem(TEXT.mustOpen, { line })
    if (mode === 'live') throw new Problem(TEXT.opensLive, { line })
    if (at === undefined || (typeof at === 'string' && readTimeOfDay(at) !== null))
      throw new Problem(TEXT.needsDate, { line })
  }
  if (at === undefined) return state.now
  if (read === null) throw new Problem(TEXT.badTime, { line, given: quoted(at) })
  if (state.opened && read < state.now)
    throw new Problem(TEXT.backwards, { line, at: printInstant(read), now: printInstant(state.now) })
  return read
}

export function runLine(venue: RunTarget, line: ScenarioLine): Outcome {
  return venue.execute({ command: line.command, json: line.json, at: timeOfLine(venue.state, line) })
}
