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

const looksAt = ({ venues }: Workstation, origin: OpenVenue): OpenVenue[] =>
  venues.filter((venue) => venue.origin === origin)

export const handlers: Handler[] = [
  serveView(travelView, (_, { venue }) => {
    const { origin } = venue
    const shown = origin ?? venue
    const past = origin ? { origin: origin.id, isOfLive: origin.state.profile.mode === 'live' } : null
    return { from: venue.journal.row(1)?.at ?? 0, to: shown.state.now, past }
  }),

  serveMethod(lookBackMethod, async ({ moment }, { venue, workstation }) => {
    const folder = join(workstation.options.dataFolder, 'past', venue.id)
    const cut = cutAt(venue, moment)
    // What a crash left behind.
    if (looksAt(workstation, venue).length === 0) rmSync(folder, { recursive: true, force: true })
    const path = await writeBranch(venue, cut, folder, false)
    // A venue has one look at a time.
    for (const former of looksAt(workstation, venue)) workstation.closeVenue(former)
    const past = workstation.open(path)
    past.origin = venue
    past.freeze(sentence(IN_THE_PAST))
    past.onClose(() => removeVenueFile(path))
    return { venue: past.id }
  }),

  serveMethod(leavePastMethod, ({ past }, { workstation }) => {
    const look = workstation.venues.find((venue) => venue.id === past && venue.origin !== null)
    if (look) workstation.closeVenue(look)
    return null
  }),

  serveMethod(branchMethod, async ({ moment, inventNames = false }, { venue, workstation }) => {
    const path = await writeBranch(venue, cutAt(venue, moment), rehearsalsFolder(workstation), inventNames)
    return { venue: workstation.open(path).id }
  }),
]
