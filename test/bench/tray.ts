import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { OpenVenue } from '#main/service/open-venue.ts'
import { Intake } from '#main/service/tray/intake.ts'
import { pileIn } from '#main/service/tray/lines.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'

/** The first ten pages of the tests' pile, over and over. Eight in ten have a code. */
export async function writePile(folder: string, pages: number): Promise<string> {
  const { pagesOfPile } = await import('#test/support/fax-pile.ts')
  const path = join(folder, `pile-${pages}.tif`)
  writeFileSync(path, await pagesOfPile(Array.from({ length: pages }, (_, index) => 1 + (index % 10))))
  return path
}

export async function fillTray(path: string, pile: string) {
  const stored = StoredVenue.open(path)
  stored.execute({ command: { cmd: 'venue.open', seed: 'bench' }, at: Date.parse('2017-06-19T11:00+02:00') })
  stored.commit()
  const venue = new OpenVenue('bench', stored)
  const bytes = readFileSync(pile)
  const turns = monitorEventLoopDelay({ resolution: 1 })
  turns.enable()
  const started = performance.now()
  await new Intake(venue).take({ name: 'pile.tif', bytes, source: 'desk' })
  const { waiting } = pileIn(venue.state)
  const seconds = (performance.now() - started) / 1000
  assert.equal(waiting.filter(({ code }) => code).length, 0.8 * waiting.length)
  venue.close()
  return { seconds, longestTurnMs: turns.max / 1e6, peakMegabytes: process.resourceUsage().maxRSS / 1024 }
}
