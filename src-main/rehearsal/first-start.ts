import type { StoredVenue } from '#main/store/stored-venue.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'
import type { Actor } from './actor.ts'

/** Fills an empty venue file with the rehearsal that a first start shows. */
export function startFirstRehearsal(venue: StoredVenue): void {
  const at = instantAt('2017-06-13', timeOfDay(10, 56))
  venue.execute({ command: { cmd: 'venue.open', seed: 'parkiet' }, at })
  venue.execute({ command: { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' }, at })
  venue.commit()
  venue.settings.set('speed', 1)
}

export function actorsOf(_venue: StoredVenue): Actor[] {
  return []
}
