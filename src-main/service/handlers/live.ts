import { openDuties } from '#main/engine/duties/reconcile.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { activeSuspensions } from '#main/engine/supervision/suspensions.ts'
import { confirmTimeMethod, dealtWithMethod, liveView, recoveryView } from '#shared/api/live.ts'
import { MINUTE } from '#shared/time.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'
import { openGaps, otcGapsOf, putAwayUpTo } from '../live/gaps.ts'
import { LiveClock } from '../live/live-clock.ts'

export const handlers: Handler[] = [
  serveView(liveView, (_, { venue }) => {
    const { clock } = venue
    if (!(clock instanceof LiveClock)) return { behind: null, unconfirmed: null, gaps: [] }
    const { behindMs, computerTime } = clock
    return {
      behind: clock.isBehind ? { minutes: Math.ceil(behindMs / MINUTE), standsAt: venue.now() } : null,
      unconfirmed: clock.awaitsConfirmation
        ? { since: venue.now(), computerTime: computerTime - (computerTime % MINUTE) }
        : null,
      gaps: openGaps(venue),
    }
  }),

  serveView(recoveryView, (_, { venue }) => {
    const { state } = venue
    const restingIn = (codes: string[]): number =>
      codes.reduce((sum, code) => sum + [...instrumentOf(state, code).book.live()].length, 0)
    return {
      restingOrders: Object.fromEntries(activeSuspensions(state).map((halt) => [halt.id, restingIn(halt.instruments)])),
      otc: openGaps(venue).flatMap((gap) => otcGapsOf(state, gap)),
      overdueDuties: openDuties(state).filter(({ dueAt, atOnce }) => !atOnce && dueAt !== null && dueAt < venue.now())
        .length,
    }
  }),

  serveMethod(dealtWithMethod, ({ id }, { venue }) => {
    putAwayUpTo(venue, id)
    return null
  }),

  serveMethod(confirmTimeMethod, ({ computerTime }, { venue }) => {
    if (venue.clock instanceof LiveClock) venue.clock.confirm(computerTime)
    venue.catchUp()
    return null
  }),
]
