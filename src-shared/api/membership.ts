import { z } from 'zod'
import { id } from '../commands/fields.ts'
import type { Application, ApplicationKind, MemberFile } from '../records/membership.ts'
import { noParams, view } from './endpoint.ts'

export interface FiledApplication extends Application {
  member: string
  kind: ApplicationKind
  changesScope?: boolean
}

/** A member without a file gets an empty one. */
export const memberFileView = view('member.file', z.strictObject({ member: id })).returning<MemberFile>()

/** Each member's latest of either kind: the pending ones first, then the newest. */
export const applicationsView = view('applications', noParams).returning<FiledApplication[]>()
