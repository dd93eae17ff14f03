import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { OpenVenue } from '../open-venue.ts'
import { rehearsalsFolder } from '../venue-files.ts'
import { idOf } from '../venue-id.ts'
import type { Workstation } from '../workstation.ts'

function rehearsalFiles(workstation: Workstation): string[] {
  const folder = rehearsalsFolder(workstation)
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.parkiet')) : []
  return [workstation.firstRehearsalFile, ...names.map((name) => join(folder, name))]
}

/** A page outlives a restart, and still names the drill or branch that it was in: that one is opened again. */
export function venueForDesk(workstation: Workstation, id: string): OpenVenue {
  const isOpen = workstation.venues.some((venue) => venue.id === id)
  const file = isOpen ? undefined : rehearsalFiles(workstation).find((path) => idOf(path) === id)
  return file !== undefined && existsSync(file) ? workstation.open(file) : workstation.venue(id)
}
