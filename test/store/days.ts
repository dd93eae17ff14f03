import { join } from 'node:path'
import { writeState } from '#main/engine/state/snapshot.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { opening, order } from '#test/engine/venue.ts'
import { tempFolder } from '#test/support/temp.ts'
import { runOn } from './stored.ts'

const DAYS = ['2017-06-13', '2017-06-20', '2017-06-27']

/** Three session days of 1 100 orders, and the state as it stood after every hundredth entry or so. */
export function venueOfDays() {
  const venue = StoredVenue.open(join(tempFolder(), 'days.parkiet'))
  const states = new Map<number, string>()
  runOn(venue, opening(`${DAYS[0]}T11:00`))
  for (const [day, date] of DAYS.entries()) {
    runOn(venue, [{ at: `${date}T11:30`, cmd: 'wait' }])
    for (let lot = 0; lot < 11; lot++) {
      const pairs = Array.from({ length: 50 }, (_, pair) => `d${day}l${lot}p${pair}`).flatMap((id) => [
        order('ALFA', 'buy', 'PMOZE_A', 10, '25.40', { id: `buy-${id}` }),
        order('BETA', 'sell', 'PMOZE_A', 10, '25.40', { id: `sell-${id}` }),
      ])
      runOn(venue, pairs)
      states.set(venue.journal.head().seq, writeState(venue.state))
    }
  }
  venue.close()
  return { path: venue.path, states }
}
