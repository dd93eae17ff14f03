import { freePlan } from '#main/rehearsal/plan.ts'
import { simulate } from '#main/rehearsal/simulation.ts'
import { venueInMemory } from '#main/service/scenario-run.ts'
import { Problem } from '#shared/problem.ts'
import type { Mood } from '#shared/rehearsal/moods.ts'
import { m } from '#shared/text/message.ts'
import { addDays, instantAt, printInstant, readInstant, timeOfDay, type IsoDate } from '#shared/time.ts'
import type { Terminal } from './terminal.ts'

const OFF_THE_CLOCK = m(
  'A scenario’s days must lie in the years 1970 to 2999.',
  'Dni scenariusza muszą przypadać na lata od 1970 do 2999.',
)
const LINES_PER_BATCH = 1000

const isOnTheClock = (date: IsoDate): boolean => readInstant(`${date}T00:00`, null) !== null

export interface SimulateOptions {
  seed: string
  date: IsoDate
  days?: number
  mood?: Mood
}

export async function printSimulation(
  { seed, date, days = 1, mood = 'mixed' }: SimulateOptions,
  terminal: Terminal,
): Promise<void> {
  const lastDate = addDays(date, days - 1)
  if (![date, lastDate].every(isOnTheClock)) throw new Problem(OFF_THE_CLOCK)
  const to = instantAt(lastDate, timeOfDay(18))
  let lines: string[] = []
  for (const { at, command } of simulate(venueInMemory(), {
    ...freePlan(seed, { mood, from: date }, to),
    from: date,
    to,
  })) {
    if (lines.length >= LINES_PER_BATCH) {
      terminal.print(lines.join('\n'))
      lines = []
      await terminal.drain()
    }
    lines.push(JSON.stringify({ at: printInstant(at).replace('.000', ''), ...command }))
  }
  terminal.print(lines.join('\n'))
}
