import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { shippedPath } from '#main/locations.ts'
import { refuseVenueFile } from '#main/store/header.ts'
import { explained } from '#main/store/problems.ts'
import { Problem } from '#shared/problem.ts'
import { DRILL_FILE, LARGEST_DRILL_BYTES } from '#shared/rehearsal/world.ts'
import type { Sentence } from '#shared/text/message.ts'
import type { Drill } from './drill.ts'
import { DrillProblem, FAULTS } from './problems.ts'
import { readDrill } from './read-drill.ts'

export interface LibraryDrill extends Drill {
  path: string
  isOwn: boolean
}

export interface Library {
  drills: LibraryDrill[]
  problems: Sentence[]
}

function readFolder(folder: string, isOwn: boolean): Library {
  const library: Library = { drills: [], problems: [] }
  const files = existsSync(folder) ? explained(folder, () => readdirSync(folder)) : []
  for (const file of files.filter((name) => DRILL_FILE.test(name) && !name.startsWith('.')).toSorted()) {
    const path = join(folder, file)
    try {
      if (explained(path, () => statSync(path)).size > LARGEST_DRILL_BYTES)
        throw new DrillProblem(file, 1, FAULTS.tooLarge)
      refuseVenueFile(path)
      const bytes = explained(path, () => readFileSync(path))
      library.drills.push({ ...readDrill(file, bytes), path, isOwn })
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      library.problems.push(error.sentence)
    }
  }
  return library
}

let shipped: Library | undefined

export const shippedDrills = (): Library => (shipped ??= readFolder(shippedPath('resources/drills'), false))

/** Parkiet's drills, then an instructor's. One of the instructor's with the same id takes the other's place. */
export function libraryOf(ownFolder: string): Library {
  const libraries = [shippedDrills(), readFolder(ownFolder, true)]
  const byId = new Map(libraries.flatMap(({ drills }) => drills).map((drill) => [drill.briefing.id, drill]))
  return { drills: [...byId.values()], problems: libraries.flatMap(({ problems }) => problems) }
}
