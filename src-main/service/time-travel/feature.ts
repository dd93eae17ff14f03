import { branchMethod, leavePastMethod, lookBackMethod, travelView } from '#shared/api/time-travel.ts'
import { STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { invigilatorOf } from '../training/invigilator.ts'
import { rehearsalsFolder } from '../venue-files.ts'
import { cutAt, writeBranch } from './branch.ts'
import { openLook } from './look.ts'

const handlers = [
  serveView(travelView, STAFF, (_, { venue }) => {
    const { origin } = venue
    const shown = origin ?? venue
    const past = origin ? { origin: origin.id, isOfLive: origin.state.profile.mode === 'live' } : null
    return { from: venue.journal.row(1)?.at ?? 0, to: shown.state.now, past }
  }),

  serveMethod(
    lookBackMethod,
    { roles: STAFF, showsPresent: true },
    async ({ moment }, { venue, workstation, connection }) => {
      const look = await openLook(workstation, venue, cutAt(venue, moment), connection)
      return { venue: look.id }
    },
  ),

  serveMethod(leavePastMethod, STAFF, ({ past }, { workstation }) => {
    const look = workstation.venues.find((venue) => venue.id === past && venue.origin !== null)
    if (look) workstation.closeVenue(look)
  }),

  serveMethod(
    branchMethod,
    { roles: STAFF, showsPresent: true },
    async ({ moment, inventNames = false }, { venue, workstation }) => {
      invigilatorOf(venue).refuseInExam('rewinds')
      const path = await writeBranch(venue, cutAt(venue, moment), rehearsalsFolder(workstation), inventNames)
      return { venue: workstation.open(path).id }
    },
  ),
]

export const timeTravelFeature: Feature = { handlers }
