import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { branchMethod, leavePastMethod, lookBackMethod, travelView } from '#shared/api/time-travel.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { cutAt, writeBranch } from '../time-travel/branch.ts'
import { rehearsalsFolder, removeVenueFile } from '../venue-files.ts'
import type { Workstation } from '../workstation.ts'

const IN_THE_PAST = m(
  'This is a look at the past, where nothing can be changed. Branch a rehearsal from here to act.',
  'To podgląd przeszłości, w którym niczego nie można zmienić. Aby działać, rozpocznij stąd nową próbę.',
)

/** For each look at the past, the venue that it shows. */
const origins = new WeakMap<OpenVenue, OpenVenue>()

/** A venue has one look at a time. */
function closeLooksAt(workstation: Workstation, origin: OpenVenue): void {
  for (const venue of workstation.venues) if (origins.get(venue) === origin) workstation.closeVenue(venue)
}

export const handlers: Handler[] = [
  serveView(travelView, (_, { venue }) => {
    const origin = origins.get(venue)
    const shown = origin ?? venue
    const past = origin ? { origin: origin.id, isOfLive: origin.state.profile.mode === 'live' } : null
    return { from: venue.journal.row(1)?.at ?? 0, to: shown.state.now, past }
  }),

  serveMethod(lookBackMethod, async ({ moment }, { venue, workstation }) => {
    const folder = join(workstation.options.dataFolder, 'past', venue.id)
    const cut = cutAt(venue, moment)
    // What a crash left behind.
    if (!workstation.venues.some((other) => origins.get(other) === venue))
      rmSync(folder, { recursive: true, force: true })
    const path = await writeBranch(venue, cut, folder, false)
    closeLooksAt(workstation, venue)
    const past = workstation.open(path)
    past.guard = venue
    past.freeze(sentence(IN_THE_PAST))
    past.onClose(() => removeVenueFile(path))
    origins.set(past, venue)
    return { venue: past.id }
  }),

  serveMethod(leavePastMethod, ({ past }, { workstation }) => {
    const look = workstation.venues.find((venue) => venue.id === past && origins.has(venue))
    if (look) workstation.closeVenue(look)
    return null
  }),

  serveMethod(branchMethod, async ({ moment, inventNames = false }, { venue, workstation }) => {
    const path = await writeBranch(venue, cutAt(venue, moment), rehearsalsFolder(workstation), inventNames)
    return { venue: workstation.open(path).id }
  }),
]
