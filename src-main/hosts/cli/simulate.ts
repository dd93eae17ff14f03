import { execute } from '#main/engine/engine.ts'
import type { State } from '#main/engine/state/state.ts'
import { workingHours } from '#main/rehearsal/market/hours.ts'
import { canComeAlive, readCast } from '#main/rehearsal/market/read-cast.ts'
import { freePlan } from '#main/rehearsal/plan.ts'
import type { Played, Stage } from '#main/rehearsal/play.ts'
import { carryOn, simulate } from '#main/rehearsal/simulation.ts'
import { venueInMemory } from '#main/service/scenario-run.ts'
import { Problem } from '#shared/problem.ts'
import type { Mood } from '#shared/rehearsal/moods.ts'
import { m } from '#shared/text/message.ts'
import {
  addDays,
  HOUR,
  instantAt,
  printInstant,
  readInstant,
  timeOfDay,
  timeOfDayOf,
  type Instant,
  type IsoDate,
} from '#shared/time.ts'
import type { Terminal } from './terminal.ts'

const TEXT = {
  offTheClock: m(
    'A scenario’s days must lie in the years 1970 to 2999.',
    'Dni scenariusza muszą przypadać na lata od 1970 do 2999.',
  ),
  passed: m(
    'The venue in {path} has reached {now}, and a scenario can only go on from there. Give a later --date.',
    'Giełda w pliku {path} doszła do {now}, a scenariusz może tylko biec dalej. Podaj późniejszą datę w opcji --date.',
  ),
  nobody: m(
    'The venue in {path} needs at least two members and one listed instrument to be simulated.',
    'Do symulacji giełda w pliku {path} potrzebuje co najmniej dwóch członków i jednego notowanego instrumentu.',
  ),
}
const EVENING = timeOfDay(18)
const AFTER_CLOSE = 4 * HOUR
const LINES_PER_BATCH = 1000

const isOnTheClock = (date: IsoDate): boolean => readInstant(`${date}T00:00`, null) !== null

export interface SimulateOptions {
  seed: string
  date: IsoDate
  days?: number
  mood?: Mood
  db?: string
}

async function print(steps: Iterable<Played>, terminal: Terminal): Promise<void> {
  let lines: string[] = []
  for (const { at, command } of steps) {
    if (lines.length >= LINES_PER_BATCH) {
      terminal.print(lines.join('\n'))
      lines = []
      await terminal.drain()
    }
    lines.push(JSON.stringify({ at: printInstant(at).replace('.000', ''), ...command }))
  }
  terminal.print(lines.join('\n'))
}

/** The scenario ends in the evening, or once a later close has been dealt with. */
function lastMoment(state: State, date: IsoDate): Instant {
  const closesAt = timeOfDayOf(workingHours(state).to)
  return instantAt(date, Math.min(Math.max(EVENING, closesAt + AFTER_CLOSE), timeOfDay(23, 59)))
}

/** The state is played on in memory, and nothing reaches the file. */
function continued(
  state: State,
  { seed, date, mood = 'mixed', db = '' }: SimulateOptions,
  lastDate: IsoDate,
): Iterable<Played> {
  const to = lastMoment(state, lastDate)
  if (date < state.today || to <= state.now) throw new Problem(TEXT.passed, { path: db, now: { dateTime: state.now } })
  const cast = readCast(state)
  if (!canComeAlive(cast)) throw new Problem(TEXT.nobody, { path: db })
  const from = Math.max(state.now, instantAt(date, 0))
  // What can take the scenario is a rehearsal, such as a live venue's branch.
  state.profile = { ...state.profile, mode: 'rehearsal' }
  const stage: Stage = { state, execute: ({ command, at }) => execute(state, command, at) }
  return carryOn(stage, { seed, weather: { mood, from: date }, cast: { ...cast, pricedAt: from } }, from, to)
}

export async function printSimulation(options: SimulateOptions, terminal: Terminal): Promise<void> {
  const { seed, date, days = 1, mood = 'mixed', db } = options
  const lastDate = addDays(date, days - 1)
  if (![date, lastDate].every(isOnTheClock)) throw new Problem(TEXT.offTheClock)
  if (db === undefined) {
    const to = instantAt(lastDate, EVENING)
    return print(simulate(venueInMemory(), { ...freePlan(seed, { mood, from: date }, to), from: date, to }), terminal)
  }
  const { readVenue } = await import('#main/store/venue-reader.ts')
  const venue = readVenue(db)
  try {
    if (!venue.state.opened) throw new Problem(TEXT.nobody, { path: db })
    await print(continued(venue.state, options, lastDate), terminal)
  } finally {
    venue.close()
  }
}
