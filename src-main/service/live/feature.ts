import { openDuties } from '#main/engine/duties/reconcile.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { activeSuspensions } from '#main/engine/supervision/suspensions.ts'
import { lookAtCopy } from '#main/store/copies/outside.ts'
import { compareCopyMethod, confirmTimeMethod, dealtWithMethod, liveView, recoveryView } from '#shared/api/live.ts'
import { MINUTE, type Instant } from '#shared/time.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'
import { checksOf, openGaps, otcGapsOf, putAwayUpTo, tickOff } from './gaps.ts'
import { LiveClock } from './live-clock.ts'
import { liesOnNetwork } from './network-path.ts'
import { lossOf } from './restore/comparison.ts'
import { findLater } from './restore/find-later.ts'

const inMinutes = (at: Instant): Instant => at - (at % MINUTE)

export const handlers: Handler[] = [
  serveView(liveView, (_, { venue }) => {
    const { clock } = venue
    if (!(clock instanceof LiveClock)) return { behind: null, unconfirmed: null, gaps: [] }
    const { behindMs, computerTime, hasJumped } = clock
    return {
      behind: clock.isBehind ? { minutes: Math.ceil(behindMs / MINUTE), standsAt: venue.now() } : null,
      unconfirmed:
        clock.awaitsConfirmation || hasJumped
          ? {
              since: inMinutes(venue.now()),
              computerTime: inMinutes(computerTime),
              isRunning: !clock.awaitsConfirmation,
            }
          : null,
      gaps: openGaps(venue),
      onNetwork: liesOnNetwork(venue.stored) ? venue.stored.path : undefined,
    }
  }),

  serveView(recoveryView, (_, { venue }) => {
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

  serveMethod(dealtWithMethod, ({ id, check }, { venue }) => {
    if (check) tickOff(venue, id, check)
    else putAwayUpTo(venue, id)
    return null
  }),

  serveMethod(compareCopyMethod, async ({ path }, { workstation }) =>
    lossOf(await findLater(workstation, await lookAtCopy(path), path)),
  ),

  serveMethod(confirmTimeMethod, ({ computerTime }, { venue, caller }) => {
    if (venue.clock instanceof LiveClock) venue.clock.confirm(computerTime, caller.sender)
    venue.catchUp()
    return null
  }),
]
