import { basename } from 'node:path'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { computerTimeView, rehearseMethod, setUpMethod, venuesView, type Venues } from '#shared/api/venues.ts'
import { loginOf } from '#shared/records/people.ts'
import { MINUTE, startOfMinute } from '#shared/time.ts'
import { maySeeLiveRecord } from '../access/check.ts'
import { ADMINISTRATOR, AT_THE_DESK, TRAINEE } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { restoredPasswordsOf } from '../live/restore/passwords.ts'
import { canSetUp, createLiveVenue } from '../live/set-up.ts'
import type { OpenVenue } from '../open-venue.ts'
import { hashPassword } from '../people/passwords.ts'
import { beginSession } from '../people/sign-in.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'

const URGENT_WITHIN_MS = 5 * MINUTE

function dutiesOf(venue: OpenVenue): Venues['liveDuties'] {
  const duties = openDuties(venue.state)
  const soon = venue.now() + URGENT_WITHIN_MS
  return {
    owed: duties.length,
    urgent: duties.filter(({ atOnce, dueAt }) => atOnce || (dueAt !== null && dueAt <= soon)).length,
  }
}

const handlers = [
  serveView(venuesView, AT_THE_DESK, (_, context) => {
    const { workstation, venue } = context
    const { live, liveProblem } = workstation
    const rehearsals = workstation.venues.filter((other) => other !== live && other.origin === null)
    const seesAll = maySeeLiveRecord(context)
    const isShown = (other: OpenVenue): boolean => seesAll || other === venue || (!live && !holdsRealNames(other))
    const listed = [...(live ? [live] : []), ...rehearsals.filter(isShown)]
    return {
      open: listed.map(({ id, state: { profile }, stored, copy }) => ({
        id,
        name: profile.name,
        mode: profile.mode,
        file: basename((copy ?? stored).path),
        ...(copy && { isCopy: true }),
      })),
      liveDuties: live ? dutiesOf(live) : null,
      liveProblem,
      isLiveStopped: Boolean(live?.fault),
      canSetUp: canSetUp(workstation),
      passwordsOf: live ? restoredPasswordsOf(live.stored) : null,
    }
  }),

  serveMethod(rehearseMethod, AT_THE_DESK, (_, { workstation }) => ({ venue: workstation.openRehearsal().id })),

  serveView(computerTimeView, TRAINEE, (_, { workstation }) => startOfMinute(workstation.wallClock.now())),

  serveMethod(
    setUpMethod,
    { roles: ADMINISTRATOR, usesFiles: true },
    async ({ exchange, administrator: { name, login, password } }, { workstation, connection }) => {
      const id = loginOf(login)
      const hash = await hashPassword(id, password)
      return beginSession(createLiveVenue(workstation, exchange, { id, name, hash }), connection, id)
    },
  ),
]

export const venuesFeature: Feature = { handlers }
