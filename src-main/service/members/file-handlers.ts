import { fileOf } from '#main/engine/membership/brokers.ts'
import { applicationsView, memberFileView } from '#shared/api/membership.ts'
import { applicationsIn } from '#shared/records/membership.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { STAFF } from '../access/roles.ts'
import { serveView, type Handler } from '../handler.ts'

export const fileHandlers: Handler[] = [
  serveView(memberFileView, STAFF, ({ member }, { venue: { state } }) => fileOf(state, member)),

  serveView(applicationsView, STAFF, (_, { venue: { state } }) =>
    [...state.records.memberFiles.live.values()]
      .flatMap(applicationsIn)
      .toReversed()
      .toSorted(
        (a, b) =>
          Number(b.status === 'pending') - Number(a.status === 'pending') || takenAt(b.filed) - takenAt(a.filed),
      ),
  ),
]
