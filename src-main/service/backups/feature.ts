import { listCopies, lookAtCopy, restoreCopy } from '#main/store/copies/outside.ts'
import { lock } from '#main/store/database.ts'
import { explained, isLocked } from '#main/store/problems.ts'
import * as api from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { callerIn } from '../access/caller.ts'
import { ADMINISTRATOR, AT_THE_DESK, CHAIR, STAFF_EVEN_LOCKED } from '../access/roles.ts'
import { serveMethod, serveView, type Context, type Feature } from '../handler.ts'
import { liveFileOf } from '../live/live-file.ts'
import { openRestored } from '../live/restore/open-restored.ts'
import { newVenuePath, rehearsalsFolder } from '../venue-files.ts'
import type { Workstation } from '../workstation.ts'
import { Backups, carriedPlan } from './backups.ts'

const LIVE_IS_OPEN = m(
  'A live venue is open. Only its administrator can replace it, signed in to that venue.',
  'Giełda rzeczywista jest otwarta. Zastąpić ją może tylko jej administrator, zalogowany do tej giełdy.',
)

const LIVE_ELSEWHERE = m(
  'The live venue is running in another Parkiet on this computer. Restore it there, or close that one first.',
  'Giełda rzeczywista działa w innym Parkiecie na tym komputerze. Przywróć ją tam albo najpierw zamknij tamten program.',
)

/** A Parkiet that was started on a copy may stand beside the one that runs the market, which must stay the only one. */
function refuseLiveElsewhere({ live, options }: Workstation): void {
  const file = live ? undefined : liveFileOf(options.dataFolder)
  try {
    if (file !== undefined) explained(file, () => lock(file).close())
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    if (isLocked(error)) throw new Problem(LIVE_ELSEWHERE)
  }
}

async function restore(
  path: string,
  { venue, workstation, caller, connection }: Context,
): Promise<{ venue: string; file: string }> {
  const replaces = workstation.live
  // From a copy beside it, only the live venue's own administrator gets this far.
  const sender = (replaces && venue.copy ? callerIn(replaces, connection) : caller).sender
  const copy = await lookAtCopy(path)
  const { mode, lastAt } = copy
  const isLive = mode === 'live'
  if (isLive && workstation.hasLiveVenue() && venue !== workstation.live && !venue.copy) throw new Problem(LIVE_IS_OPEN)
  if (isLive) refuseLiveElsewhere(workstation)
  const folder = isLive ? workstation.options.dataFolder : rehearsalsFolder(workstation)
  const file = newVenuePath(folder, `restored-${dateOf(lastAt)}`)
  await restoreCopy(path, file)

  const restored = isLive ? await openRestored(workstation, { copy, file, replaces, sender }) : workstation.open(file)
  // A restored rehearsal stands beside its original, and the two must not share a mirror.
  if (isLive) restored.part(Backups).adopt(carriedPlan(restored.stored))
  return { venue: restored.id, file }
}

const handlers = [
  serveView(api.backupsView, { roles: STAFF_EVEN_LOCKED, showsPresent: true }, (_, { venue }) =>
    venue.part(Backups).status(),
  ),

  serveView(api.shownCopyView, AT_THE_DESK, (_, { venue }) => venue.copy),

  serveMethod(api.proposePlanMethod, { roles: ADMINISTRATOR, usesFiles: true }, (plan, { venue }) =>
    venue.part(Backups).propose(plan),
  ),
  serveMethod(api.setBackupPlanMethod, { roles: ADMINISTRATOR, usesFiles: true }, async (plan, { venue }) => {
    const [fault] = Object.values(await venue.part(Backups).propose(plan))
    if (fault) throw new Problem(fault)
  }),

  serveMethod(api.backUpNowMethod, { roles: CHAIR, usesFiles: true }, (_, { venue }) =>
    venue.part(Backups).backUpNow(),
  ),

  serveMethod(api.listCopiesMethod, { roles: ADMINISTRATOR, usesFiles: true, restores: true }, ({ folder }) =>
    listCopies(folder),
  ),
  serveMethod(api.restoreMethod, { roles: ADMINISTRATOR, usesFiles: true, restores: true }, ({ path }, context) =>
    restore(path, context),
  ),
]

export const backupsFeature: Feature = { handlers, parts: [Backups] }
