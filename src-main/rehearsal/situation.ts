import type { VenueReader } from '#main/store/venue-reader.ts'
import type { Instant } from '#shared/time.ts'
import { sentCommandsOf } from './sent-commands.ts'
import { planAt } from './plan.ts'
import type { Situation } from './world/script.ts'

/** Undefined for a venue that has no simulated world. */
export function situationOf({ state, journal, settings }: VenueReader, now: Instant): Situation | undefined {
  const plan = planAt(settings, now)
  return (
    plan && {
      state,
      plan,
      now,
      sentCommands: () => sentCommandsOf(journal, plan.startsAt).filter(({ at }) => at <= now),
    }
  )
}
