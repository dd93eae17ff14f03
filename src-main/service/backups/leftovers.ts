import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { clearPartials, isRunning, orNothing } from '#main/outside/partials.ts'
import { rehearsalsFolder } from '../venue-files.ts'
import type { Workstation } from '../workstation.ts'
import { shownFolder } from './shown-copy.ts'

/** Removes from the data folder what a crash left there. Those files hold members' data, and cannot be used. */
export function clearLeftovers(workstation: Workstation): void {
  const { dataFolder } = workstation.options
  for (const folder of [dataFolder, rehearsalsFolder(workstation)]) clearPartials(folder, '')
  orNothing(() => rmSync(join(dataFolder, 'past'), { recursive: true, force: true }))
  const shown = shownFolder(dataFolder)
  for (const name of orNothing(() => readdirSync(shown)) ?? [])
    if (!isRunning(Number(name.split('-')[0]))) orNothing(() => rmSync(join(shown, name)))
}
