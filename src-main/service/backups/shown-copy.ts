import { join, resolve } from 'node:path'
import { lock } from '#main/store/database.ts'
import { restoreCopy } from '#main/store/copies/outside.ts'
import { explained, isLocked } from '#main/store/problems.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { Copy } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { liveFileOf } from '../live/live-file.ts'
import { OpenVenue } from '../open-venue.ts'
import { newVenuePath, removeVenueFile } from '../venue-files.ts'
import type { Workstation } from '../workstation.ts'
import { ONLY_A_COPY } from './copy-access.ts'

const LIVE_ELSEWHERE = m(
  'The live venue is running in another Parkiet on this computer. Restore it there, or close that one first.',
  'Giełda rzeczywista działa w innym Parkiecie na tym komputerze. Przywróć ją tam albo najpierw zamknij tamten program.',
)

/** Each file in it is named after the process that shows it. */
export const shownFolder = ({ options }: Workstation): string => join(options.dataFolder, 'shown')

/** The desk looks at a duplicate, so the copy itself is neither changed nor held, and its folder may go away. */
export async function openCopy(workstation: Workstation, id: string, copy: Copy): Promise<OpenVenue> {
  const duplicate = newVenuePath(resolve(shownFolder(workstation)), String(process.pid))
  await restoreCopy(copy.path, duplicate)
  const venue = new OpenVenue(id, StoredVenue.open(duplicate), workstation.wallClock, copy)
  venue.freeze(sentence(ONLY_A_COPY))
  venue.onClose(() => removeVenueFile(duplicate))
  return venue
}

/** A Parkiet that was started on a copy may stand beside the one that runs the market, which must stay the only one. */
export function refuseLiveElsewhere({ live, options }: Workstation): void {
  const file = live ? undefined : liveFileOf(options.dataFolder)
  try {
    if (file !== undefined) explained(file, () => lock(file).close())
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    if (isLocked(error)) throw new Problem(LIVE_ELSEWHERE)
  }
}
