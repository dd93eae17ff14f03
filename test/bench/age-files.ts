import assert from 'node:assert/strict'
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState } from '#main/engine/state/state.ts'
import { Indexer } from '#main/service/journal/indexer.ts'
import { markAsNew } from '#main/service/live/live-clock.ts'
import { OpenVenue } from '#main/service/open-venue.ts'
import { StoredVenue, type Submission } from '#main/store/stored-venue.ts'
import { endOfDay, instantAt, printInstant, timeOfDay } from '#shared/time.ts'
import { TestClock, writeLiveVenue } from '#test/support/live.ts'
import { openingOn, trade } from './aged-venue.ts'

/** Both venues have reached this Tuesday's noon, when both markets trade. */
export const TODAY = '2018-06-12'
export const NOON = `${TODAY}T12:00`
export const AGES = { month: '2018-05-14', year: '2017-06-13' }
export type Age = keyof typeof AGES
export const WEEK = { from: '2018-06-04', to: '2018-06-10' }

export const agedFile = (folder: string, age: Age): string => join(folder, age, 'live.parkiet')

/** Writes a live venue of that age, as the service would leave it, unless the folder has it already. */
export async function writeAged(folder: string, age: Age): Promise<null> {
  if (existsSync(agedFile(folder, age))) return null
  const draft = join(folder, `${age}.partial`)
  rmSync(draft, { recursive: true, force: true })
  mkdirSync(draft, { recursive: true })
  const path = join(draft, 'live.parkiet')
  await writeLiveVenue(path, new TestClock(`${AGES[age]}T07:00`), openingOn(AGES[age]))

  const stored = StoredVenue.open(path)
  const clock = new TestClock(NOON)
  let day = stored.state.today
  for (const _ of trade(stored, clock.now())) {
    if (stored.state.today !== day) stored.commit()
    day = stored.state.today
  }
  stored.commit()
  markAsNew(stored)
  const venue = new OpenVenue(age, stored, clock)
  const indexer = new Indexer(venue)
  venue.parts.push(indexer)
  while ((await indexer.workOff()) > 0);
  venue.close()
  renameSync(draft, join(folder, age))
  return null
}

/** The same market for a week, as a scenario that any version can run. */
export function writeWeek(path: string): void {
  const state = createState(new History())
  const lines: string[] = []
  function run({ command, at }: Submission) {
    lines.push(JSON.stringify({ at: printInstant(at), ...Object(command) }))
    return execute(state, command, at)
  }
  const { from } = WEEK
  for (const command of [{ cmd: 'venue.open', seed: 'age' }, ...openingOn(from)])
    assert.equal(run({ command, at: instantAt(from, timeOfDay(7)) }).refusal, null)
  for (const _ of trade({ state, execute: run }, endOfDay(WEEK.to)));
  writeFileSync(path, `${lines.join('\n')}\n`)
}
