import type { StoredVenue } from '#main/store/stored-venue.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'
import type { Actor } from './actor.ts'
import { freePlan, keepPlan, keepResult, planAt } from './plan.ts'
import { playOut } from './play.ts'
import { replayedMarket } from './replay/actors.ts'
import { warmUp } from './simulation.ts'
import { situationOf } from './situation.ts'
import { worldOf } from './world/world.ts'

const TUESDAY = '2017-06-13'
const THURSDAY_BEFORE = '2017-06-08'

/** Fills an empty venue file with the rehearsal that a first start shows. */
export function startFirstRehearsal(venue: StoredVenue): void {
  const plan = freePlan('parkiet', { mood: 'busy', from: TUESDAY }, instantAt(TUESDAY, timeOfDay(10, 56)))
  playOut(warmUp(venue, plan, THURSDAY_BEFORE))
  keepPlan(venue.settings, plan)
  venue.settings.set('speed', 1)
  venue.commit()
}

/** Called as a venue opens. A branch drops here the calls that its original made later. */
export function actorsOf(venue: StoredVenue): Actor[] {
  const { settings, state } = venue
  const plan = state.profile.mode === 'rehearsal' ? planAt(settings, state.now) : undefined
  if (!plan) return []
  keepPlan(settings, plan)
  if (state.now < (plan.briefing?.endsAt ?? 0)) keepResult(settings, null)
  return worldOf(
    plan,
    (_, now) => situationOf(venue, now) ?? { state, plan, now, sentCommands: () => [] },
    replayedMarket(settings),
  )
}
