import { fileOf } from '#main/engine/membership/brokers.ts'
import { applicationsView, memberFileView, type FiledApplication } from '#shared/api/membership.ts'
import { APPLICATION_KINDS, type MemberFile } from '#shared/records/membership.ts'
import { serveView, type Handler } from '../handler.ts'

const applicationsIn = (file: MemberFile): FiledApplication[] =>
  APPLICATION_KINDS.flatMap((kind) => {
    const application = file[kind]
    return application ? { ...application, member: file.id, kind } : []
  })

export const handlers: Handler[] = [
  serveView(memberFileView, ({ member }, { venue: { state } }) => fileOf(state, member)),

  serveView(applicationsView, (_, { venue: { state } }) =>
    [...state.records.memberFiles.live.values()]
      .flatMap(applicationsIn)
      .toSorted((a, b) => Number(b.status === 'pending') - Number(a.status === 'pending') || b.filed.at - a.filed.at),
  ),
]
