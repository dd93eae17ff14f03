import { basename } from 'node:path'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { activeSuspensions } from '#main/engine/supervision/suspensions.ts'
import { lookAtCopy } from '#main/store/copies/outside.ts'
import { compareCopyMethod, confirmTimeMethod, dealtWithMethod, liveView, recoveryView } from '#shared/api/live.ts'
import {
  computerTimeView,
  rehearseMethod,
  setUpMethod,
  venuesView,
  type ListedVenue,
  type Venues,
} from '#shared/api/venues.ts'
import { loginOf } from '#shared/records/people.ts'
import { MINUTE, startOfMinute } from '#shared/time.ts'
import { maySeeLiveRecord } from '../access/check.ts'
import { ADMINISTRATOR, allow, AT_THE_DESK, CHAIR, SERVICE_ONLY, STAFF, TRAINEE } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { hashPassword } from '../people/passwords.ts'
import { beginSession } from '../people/sign-in.ts'
import { tellAttempt } from '../rehearsal/attempts.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'
import { checksOf, openGaps, otcGapsOf, putAwayUpTo, tickOff } from './gaps.ts'
import { LiveClock } from './live-clock.ts'
import { isOnNetwork } from './network-path.ts'
import { lossOf } from './restore/comparison.ts'
import { findLater } from './restore/find-later.ts'
import { restoredPasswordsOf } from './restore/passwords.ts'
import { canSetUp, createLiveVenue } from './set-up.ts'

const pathIfOnNetwork = ({ stored: { path } }: OpenVenue): string | undefined => (isOnNetwork(path) ? path : undefined)

const URGENT_WITHIN_MS = 5 * MINUTE

function dutiesOf(venue: OpenVenue): Venues['liveDuties'] {
  const duties = openDuties(venue.state)
  const soon = venue.now() + URGENT_WITHIN_MS
  return {
    owed: duties.length,
    urgent: duties.filter(({ atOnce, dueAt }) => atOnce || (dueAt !== null && dueAt <= soon)).length,
  }
}

function asListed(venue: OpenVenue): ListedVenue {
  const { id, state, stored, copy } = venue
  const { name, mode } = state.profile
  const attempt = tellAttempt(venue)
  return {
    id,
    name,
    mode,
    file: basename((copy ?? stored).path),
    ...(attempt && { attempt }),
    ...(copy && { isCopy: true }),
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
      open: listed.map(asListed),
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
  serveView(liveView, STAFF, (_, { venue }) => {
    const { clock } = venue
    if (!(clock instanceof LiveClock)) return { behind: null, unconfirmed: null, gaps: [] }
    const { behindMs, computerTime, hasJumped } = clock
    return {
      behind: clock.isBehind ? { minutes: Math.ceil(behindMs / MINUTE), standsAt: venue.now() } : null,
      unconfirmed:
        clock.awaitsConfirmation || hasJumped
          ? {
              since: startOfMinute(venue.now()),
              computerTime: startOfMinute(computerTime),
              isRunning: !clock.awaitsConfirmation,
            }
          : null,
      gaps: openGaps(venue),
      onNetwork: venue.cached(pathIfOnNetwork),
    }
  }),

  serveView(recoveryView, STAFF, (_, { venue }) => {
    const { state } = venue
    const gaps = openGaps(venue)
    const restingIn = (codes: string[]): number =>
      codes.reduce((sum, code) => sum + [...instrumentOf(state, code).book.live()].length, 0)
    return {
      restingOrders: Object.fromEntries(activeSuspensions(state).map((halt) => [halt.id, restingIn(halt.instruments)])),
      otc: gaps.flatMap((gap) => otcGapsOf(state, gap)),
      overdueDuties: openDuties(state).filter(({ dueAt, atOnce }) => !atOnce && dueAt !== null && dueAt < venue.now())
        .length,
      checked: Object.fromEntries(gaps.map(({ id }) => [id, checksOf(venue, id)])),
    }
  }),

  serveMethod(dealtWithMethod, CHAIR, ({ id, check }, { venue }) => {
    if (check) tickOff(venue, id, check)
    else putAwayUpTo(venue, id)
  }),

  serveMethod(
    compareCopyMethod,
    { roles: ADMINISTRATOR, usesFiles: true, restores: true },
    async ({ path }, { workstation }) => lossOf(await findLater(workstation, await lookAtCopy(path), path)),
  ),

  serveMethod(confirmTimeMethod, CHAIR, ({ computerTime }, { venue, caller }) => {
    if (venue.clock instanceof LiveClock) venue.clock.confirm(computerTime, caller.sender)
    venue.catchUp()
  }),
]

export const liveFeature: Feature = { handlers, commands: [allow(SERVICE_ONLY, 'downtime.record', 'restore.record')] }
