import { describeCopy } from '#main/store/copies/catalogue.ts'
import { onOwnThread } from '#main/store/copies/copy-thread.ts'
import { backUpNowMethod, listCopiesMethod, planSafetyMethod, restoreMethod, safetyView } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { carriedPlan, prepareFolders, safetyOf } from '../backups/safety.ts'
import { serveMethod, serveView, type Context, type Handler } from '../handler.ts'
import { newVenuePath, rehearsalsFolder } from '../venue-files.ts'

const LIVE_IS_OPEN = m(
  'A live venue is open. Only its administrator can replace it, signed in to that venue.',
  'Giełda rzeczywista jest otwarta. Zastąpić ją może tylko jej administrator, zalogowany do tej giełdy.',
)

async function restore(path: string, { venue, workstation }: Context): Promise<{ venue: string; file: string }> {
  const { mode, lastAt } = describeCopy(path)
  const isLive = mode === 'live'
  if (isLive && workstation.hasLiveVenue() && venue.state.profile.mode !== 'live') throw new Problem(LIVE_IS_OPEN)
  const folder = isLive ? workstation.options.dataFolder : rehearsalsFolder(workstation)
  const file = newVenuePath(folder, `restored-${dateOf(lastAt)}`)
  await onOwnThread('restore', path, file)

  const restored = isLive ? workstation.openLive(file) : workstation.open(file)
  // A restored rehearsal stands beside its original, and the two must not share a mirror.
  if (isLive) safetyOf(restored).adopt(carriedPlan(restored.stored))
  return { venue: restored.id, file }
}

export const handlers: Handler[] = [
  serveView(safetyView, (_, { venue }) => safetyOf(venue).status()),

  serveMethod(planSafetyMethod, (plan, { venue }) => {
    prepareFolders(plan)
    safetyOf(venue).adopt(plan)
    return null
  }),

  serveMethod(backUpNowMethod, async (_, { venue }) => {
    await safetyOf(venue).backUpNow()
    return null
  }),

  serveMethod(listCopiesMethod, ({ folder }) => onOwnThread('copiesIn', folder)),
  serveMethod(restoreMethod, ({ path }, context) => restore(path, context)),
]
