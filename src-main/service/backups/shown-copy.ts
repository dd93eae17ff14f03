import { join, resolve } from 'node:path'
import { restoreCopy } from '#main/store/copies/outside.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { Copy } from '#shared/api/backups.ts'
import { sentence } from '#shared/text/translate.ts'
import { ONLY_A_COPY } from '../access/read-only.ts'
import type { WorkstationOptions } from '../desk-service.ts'
import { OpenVenue } from '../open-venue.ts'
import { newVenuePath, removeVenueFile } from '../venue-files.ts'

/** Each file in it is named after the process that shows it. */
export const shownFolder = (dataFolder: string): string => join(dataFolder, 'shown')

/** The desk looks at a duplicate, so the copy itself is neither changed nor held, and its folder may go away. */
export async function openCopy(
  { dataFolder, wallClock }: WorkstationOptions,
  id: string,
  copy: Copy,
): Promise<OpenVenue> {
  const duplicate = newVenuePath(resolve(shownFolder(dataFolder)), String(process.pid))
  await restoreCopy(copy.path, duplicate)
  const venue = new OpenVenue(id, StoredVenue.open(duplicate), wallClock, copy)
  venue.freeze(sentence(ONLY_A_COPY))
  venue.onClose(() => removeVenueFile(duplicate))
  return venue
}
