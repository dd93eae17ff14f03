import { z } from 'zod'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { MOODS } from '#shared/rehearsal/moods.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'
import type { Actor } from './actor.ts'
import { clearingHouse } from './market/clearing-house.ts'
import { dayAheadMarket } from './market/day-ahead.ts'
import { members } from './market/members.ts'
import { playOut } from './play.ts'
import { simulate } from './simulation.ts'

const WEATHER = z.object({ mood: z.enum(MOODS), from: z.string() })

/** Fills an empty venue file with the rehearsal that a first start shows. */
export function startFirstRehearsal(venue: StoredVenue): void {
  const weather = { mood: 'busy', from: '2017-06-13' } as const
  playOut(
    simulate(venue, { seed: 'parkiet', weather, from: '2017-06-08', to: instantAt(weather.from, timeOfDay(10, 56)) }),
  )
  venue.settings.set('weather', weather)
  venue.settings.set('speed', 1)
  venue.commit()
}

export function actorsOf(venue: StoredVenue): Actor[] {
  const weather = venue.settings.get('weather', WEATHER)
  return weather ? [members(weather), clearingHouse, dayAheadMarket] : []
}
