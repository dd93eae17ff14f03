import { setImmediate as nextTurn } from 'node:timers/promises'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { keepPlan, REAL_NAMES, type Plan } from './plan.ts'
import { warmUp } from './simulation.ts'

const COMMANDS_PER_TURN = 200

/** Writes a new rehearsal, paused where the chair takes over. It works in short turns, so that a live venue goes on. */
export async function createRehearsal(path: string, plan: Plan): Promise<void> {
  const venue = StoredVenue.open(path)
  try {
    let count = 0
    for (const _ of warmUp(venue, plan)) if (++count % COMMANDS_PER_TURN === 0) await nextTurn()
    venue.commit()
    keepPlan(venue.settings, plan)
    if (plan.founding?.hasRealNames) venue.settings.set(REAL_NAMES, true)
  } finally {
    venue.close()
  }
}
