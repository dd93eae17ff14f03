// Saves a venue of today's format into formats/. Run it once for each new FORMAT_VERSION, and never again for an old one.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { brotliCompressSync } from 'node:zlib'
import { FORMAT_VERSION } from '#main/store/format.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { Cast, OPENING } from '#test/simulation/cast.ts'
import { nextCommand, SCAN } from '#test/simulation/recipes.ts'
import { Dice } from '#test/support/dice.ts'
import { HOUR, instantAt, MINUTE, timeOfDay, timeOfDayOf } from '#shared/time.ts'
import { contentsOf } from './contents.ts'

const folder = mkdtempSync(join(tmpdir(), 'parkiet-format-'))
const venue = StoredVenue.open(join(folder, 'venue.parkiet'))
const dice = new Dice(2)
let at = instantAt('2017-06-26', timeOfDay(8))
venue.attachments.put(SCAN.bytes)
for (const command of [{ cmd: 'venue.open', seed: 'format' }, ...OPENING]) venue.execute({ command, at })
for (let number = 0; number < 4000; number++) {
  const hour = timeOfDayOf(at) / HOUR
  at += dice.below(hour >= 8 && hour < 14.5 ? 2 * MINUTE : HOUR)
  venue.execute({ command: { cmd: 'wait' }, at })
  venue.execute({ command: JSON.parse(JSON.stringify(nextCommand(new Cast(dice, venue.state, at, `n${number}`)))), at })
}
venue.commit()
const contents = contentsOf(venue)
venue.close()

const saved = join(import.meta.dirname, 'formats', String(FORMAT_VERSION))
writeFileSync(`${saved}.parkiet.br`, brotliCompressSync(readFileSync(venue.path)), { flag: 'wx' })
writeFileSync(`${saved}.json`, `${JSON.stringify(contents, null, 2)}\n`)
rmSync(folder, { recursive: true })
