import { nextDueAt } from '#main/engine/clock.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { kindsOnRif } from '#main/engine/membership/accounts.ts'
import { boardOf } from '#main/engine/state/board.ts'
import { clockView, commandMethod, previewMethod, setSpeedMethod, skipMethod, venueView } from '#shared/api/core.ts'
import type { Instant } from '#shared/time.ts'
import { ADMINISTRATOR, allow, AT_THE_DESK, CHAIR, SERVICE_ONLY, STAFF, TRAINEE } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { invigilatorOf } from '../training/invigilator.ts'

/** A session's next phase, a suspension's end, a deadline, a drill's next incident or midnight; not every `timed` order's expiry. */
function nextEventAt(venue: OpenVenue): Instant {
  const { state } = venue
  const next = nextDueAt(state)
  const deadlines = openDuties(state).flatMap(({ dueAt, atOnce }) =>
    dueAt !== null && !atOnce && dueAt > venue.now() ? [dueAt] : [],
  )
  const rehearsed = venue.actors.map((actor) => actor.nextNotableAt?.(state, venue.now()) ?? Infinity)
  return Math.min(state.scheduledAt ?? next, ...deadlines, ...rehearsed)
}

const handlers = [
  serveMethod(commandMethod, { roles: CHAIR, carriesCommand: true }, (request, { venue, caller }) =>
    venue.submit({ ...request, sender: caller.sender }),
  ),
  serveMethod(previewMethod, { roles: CHAIR, carriesCommand: true }, ({ command }, { venue, caller }) =>
    venue.preview(command, caller.sender),
  ),

  serveView(clockView, AT_THE_DESK, (_, { venue }) => ({
    now: venue.now(),
    speed: venue.speed,
    nextDueAt: nextEventAt(venue),
  })),
  serveMethod(setSpeedMethod, TRAINEE, ({ speed }, { venue }) => invigilatorOf(venue).setSpeed(speed)),
  serveMethod(skipMethod, TRAINEE, ({ to }, { venue }) => {
    invigilatorOf(venue).noteSkip()
    return venue.skipTo(to ?? nextEventAt(venue))
  }),

  serveView(venueView, STAFF, (_, { venue: { id, stored, state, fault } }) => ({
    id,
    file: stored.path,
    profile: state.profile,
    members: [...state.members.values()].map(({ details }) => details),
    accountKindsOnRif: [...state.members.keys()].map((member) => ({ member, kinds: kindsOnRif(state, member) })),
    instruments: boardOf(state).map(({ listing }) => listing),
    amendments: state.amendments,
    fault,
  })),
]

export const commandsFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'batch'),
    allow(ADMINISTRATOR, 'venue.describe'),
    allow(TRAINEE, 'wait', 'show.instrument', 'show.book', 'show.order', 'show.account', 'show.deal', 'show.shortfall'),
    allow(TRAINEE, 'show.tpr', 'show.suspension', 'show.case', 'show.results', 'show.duties'),
    allow(SERVICE_ONLY, 'venue.open'),
  ],
}
