import { nextDueAt } from '#main/engine/clock.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { kindsOnRif } from '#main/engine/membership/accounts.ts'
import { boardOf } from '#main/engine/state/board.ts'
import { clockView, commandMethod, previewMethod, setSpeedMethod, skipMethod, venueView } from '#shared/api/core.ts'
import type { Instant } from '#shared/time.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'

/** A session's next phase, a suspension's end, a deadline, a drill's next cue or midnight; not every `timed` order's expiry. */
function nextEventAt(venue: OpenVenue): Instant {
  const { state } = venue
  const next = nextDueAt(state)
  const deadlines = openDuties(state).flatMap(({ dueAt, atOnce }) =>
    dueAt !== null && !atOnce && dueAt > venue.now() ? [dueAt] : [],
  )
  const cues = venue.actors.map((actor) => actor.nextCueAt?.(state, venue.now()) ?? Infinity)
  return Math.min(state.scheduledAt ?? next, ...deadlines, ...cues)
}

export const handlers: Handler[] = [
  serveMethod(commandMethod, (request, { venue, caller }) => venue.submit({ ...request, sender: caller.sender })),
  serveMethod(previewMethod, ({ command }, { venue, caller }) => venue.preview(command, caller.sender)),

  serveView(clockView, (_, { venue }) => ({ now: venue.now(), speed: venue.speed, nextDueAt: nextEventAt(venue) })),
  serveMethod(setSpeedMethod, ({ speed }, { venue }) => {
    venue.setSpeed(speed)
    return null
  }),
  serveMethod(skipMethod, async ({ to }, { venue }) => {
    await venue.skipTo(to ?? nextEventAt(venue))
    return null
  }),

  serveView(venueView, (_, { venue: { id, stored, state, fault } }) => ({
    id,
    file: stored.path,
    profile: state.profile,
    members: [...state.members.values()].map(({ details }) => details),
    accountKindsOnRif: [...state.members.keys()].map((member) => ({ member, kinds: kindsOnRif(state, member) })),
    instruments: boardOf(state).map(({ listing }) => listing),
    fault,
  })),
]
