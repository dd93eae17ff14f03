import { listCopies, lookAtCopy, restoreCopy } from '#main/store/copies/outside.ts'
import {
  backUpNowMethod,
  listCopiesMethod,
  planSafetyMethod,
  proposePlanMethod,
  restoreMethod,
  safetyView,
  shownCopyView,
} from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { carriedPlan, safetyOf } from './safety.ts'
import { refuseLiveElsewhere } from './shown-copy.ts'
import { callerIn } from '../access/caller.ts'
import { serveMethod, serveView, type Context, type Handler } from '../handler.ts'
import { openRestored } from '../live/restore/open-restored.ts'
import { newVenuePath, rehearsalsFolder } from '../venue-files.ts'

const LIVE_IS_OPEN = m(
  'A live venue is open. Only its administrator can replace it, signed in to that venue.',
  'Giełda rzeczywista jest otwarta. Zastąpić ją może tylko jej administrator, zalogowany do tej giełdy.',
)

async function restore(
  path: string,
  { venue, workstation, caller, presence }: Context,
): Promise<{ venue: string; file: string }> {
  const replaces = workstation.live
  // From a copy beside it, only the live venue's own administrator gets this far.
  const sender = (replaces && venue.copy ? callerIn(replaces, presence) : caller).sender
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
  if (isLive) safetyOf(restored).adopt(carriedPlan(restored.stored))
  return { venue: restored.id, file }
}

export const handlers: Handler[] = [
  serveView(safetyView, (_, { venue }) => safetyOf(venue).status()),

  serveView(shownCopyView, (_, { venue }) => venue.copy),

  serveMethod(proposePlanMethod, (plan, { venue }) => safetyOf(venue).propose(plan)),
  serveMethod(planSafetyMethod, async (plan, { venue }) => {
    const [fault] = Object.values(await safetyOf(venue).propose(plan))
    if (fault) throw new Problem(fault)
    return null
  }),

  serveMethod(backUpNowMethod, async (_, { venue }) => {
    await safetyOf(venue).backUpNow()
    return null
  }),

  serveMethod(listCopiesMethod, ({ folder }) => listCopies(folder)),
  serveMethod(restoreMethod, ({ path }, context) => restore(path, context)),
]
