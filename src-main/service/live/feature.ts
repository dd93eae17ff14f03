import { openDuties } from '#main/engine/duties/reconcile.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { activeSuspensions } from '#main/engine/supervision/suspensions.ts'
import { lookAtCopy } from '#main/store/copies/outside.ts'
import { compareCopyMethod, confirmTimeMethod, dealtWithMethod, liveView, recoveryView } from '#shared/api/live.ts'
import { MINUTE, startOfMinute } from '#shared/time.ts'
import { ADMINISTRATOR, allow, CHAIR, SERVICE_ONLY, STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { checksOf, openGaps, otcGapsOf, putAwayUpTo, tickOff } from './gaps.ts'
import { LiveClock } from './live-clock.ts'
import { isOnNetwork } from './network-path.ts'
import { lossOf } from './restore/comparison.ts'
import { findLater } from './restore/find-later.ts'

const pathIfOnNetwork = ({ stored: { path } }: OpenVenue): string | undefined => (isOnNetwork(path) ? path : undefined)

const handlers = [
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
