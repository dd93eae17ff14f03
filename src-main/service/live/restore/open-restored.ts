import { describeCopy } from '#main/store/copies/catalogue.ts'
import type { Copy } from '#shared/api/backups.ts'
import type { TerminalSettings } from '#shared/api/terminal-server.ts'
import { Problem } from '#shared/problem.ts'
import { signatureOf, type Sender } from '#shared/records/people.ts'
import { m } from '#shared/text/message.ts'
import type { OpenVenue } from '../../open-venue.ts'
import { carryTerminalSettings } from '../../terminal/carried-settings.ts'
import { lastTerminalSettings } from '../../terminal/server.ts'
import { idOf, removeVenueFile } from '../../venue-files.ts'
import type { Workstation } from '../../workstation.ts'
import { liveFileOf } from '../live-file.ts'
import { comparisonOf } from './comparison.ts'
import { findLater, readOn, type LaterRecord } from './find-later.ts'
import { markRestored } from './mark.ts'

const OVERTAKEN = m(
  'The live venue was replaced while this copy was being checked, so it was not restored.',
  'Podczas sprawdzania tej kopii giełda rzeczywista została zastąpiona inną, więc kopii nie przywrócono.',
)

function formerTerminalSettings(workstation: Workstation): TerminalSettings | null {
  const former = liveFileOf(workstation.options.dataFolder)
  return former === undefined ? null : lastTerminalSettings(workstation, idOf(former))
}

/** The running venue trades on until it is closed. */
function followToItsEnd(later: LaterRecord): void {
  const { venue, tally } = later
  venue?.stored.beforeClose(() => {
    try {
      readOn(venue, tally)
    } catch {
      later.venue = null
    }
  })
}

interface Restoring {
  copy: Copy
  /** Where the copy has been written. */
  file: string
  /** The live venue, if any, when the restore was asked for. */
  replaces: OpenVenue | undefined
  sender: Sender | null
}

/** LIVE-8: makes a restored file the live venue, with all that is known of what it lacks. */
export async function openRestored(
  workstation: Workstation,
  { copy, file, replaces, sender }: Restoring,
): Promise<OpenVenue> {
  // A mirror may have grown since it was listed.
  const { entries, hash, lastAt } = describeCopy(file)
  const later = await findLater(workstation, { ...copy, entries, hash, lastAt }, file)
  if (workstation.live !== replaces) {
    removeVenueFile(file)
    throw new Problem(OVERTAKEN)
  }
  const terminal = formerTerminalSettings(workstation)
  if (later) followToItsEnd(later)
  return workstation.openLive(file, undefined, (stored) => {
    if (terminal) carryTerminalSettings(stored, terminal)
    markRestored(
      stored,
      { name: copy.path, isMirror: copy.isMirror },
      comparisonOf(stored.state, later),
      sender && signatureOf(sender),
    )
  })
}
