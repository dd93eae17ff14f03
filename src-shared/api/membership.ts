import { z } from 'zod'
import { id } from '../commands/fields.ts'
import type { FiledApplication, MemberFile } from '../records/membership.ts'
import { noParams, view } from './endpoint.ts'

/** A member without a file gets an empty one. */
export const memberFileView = view('member.file', z.strictObject({ member: id })).returning<MemberFile>()

/** Every member's: the pending ones first, then the newest. */
export const applicationsView = view('applications', noParams).returning<FiledApplication[]>()
