import type { CancellationCase } from '#shared/records/error-trades.ts'
import { isStillOwed } from '#shared/records/notices.ts'
import type { State } from '../state/state.ts'

/** ERR-4: the parties' time runs, but the notice to one of them is not recorded as delivered. */
export const isNotificationUnsent = ({ records }: State, { id, status }: CancellationCase): boolean =>
  status === 'notified' &&
  records.notices.live
    .values()
    .some((notice) => notice.facts.kind === 'case-notification' && notice.subject.id === id && isStillOwed(notice))
