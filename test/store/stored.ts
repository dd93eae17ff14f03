import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { crossing, opening } from '#test/engine/venue.ts'
import { tempFolder } from '#test/support/temp.ts'
import { readInstant } from '#shared/time.ts'

/** Twelve entries of setting up, then two orders that trade. */
export const SHORT_DAY = [...opening('2017-06-13T12:00'), ...crossing('PMOZE_A', 1000, '25.40')]

export function runOn(venue: StoredVenue, lines: Record<string, unknown>[]) {
  for (const command of lines) {
    const at = typeof command.at === 'string' ? readInstant(command.at, venue.state.today)! : venue.state.now
    const { refusal } = venue.execute({ command, at })
    if (refusal) throw new Error(JSON.stringify(refusal))
  }
  venue.commit()
}

/** A closed venue file in a folder of its own. */
export function venueFile(lines = SHORT_DAY) {
  const path = join(tempFolder(), 'venue.parkiet')
  const venue = StoredVenue.open(path)
  runOn(venue, lines)
  venue.close()
  return path
}

export function tamper(path: string, sql: string) {
  new Sqlite(path).exec(sql).close()
}

export const asScenario = (lines: object[]) => lines.map((line) => JSON.stringify(line)).join('\n')
