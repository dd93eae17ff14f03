import { z } from 'zod'
import type { Role } from '../records/people.ts'
import type { Mode } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'

export const PASSWORD_LENGTH = { least: 10, most: 200 }

export const login = z.string().max(200)
export const password = z.string().max(1000)

export interface SignedIn {
  /** Null for a member that was picked in a rehearsal. */
  login: string | null
  name: string
  role: Role
  member: string | null
  locked: boolean
}

export interface SessionState {
  mode: Mode
  venueName: string
  who: SignedIn | null
  /** Whom a terminal may pick. Empty in a live venue. */
  members: { id: string; name: string }[]
}

/** `session.resume` takes the token on another connection to the same venue, even after a restart. */
export interface SessionToken {
  venue: string
  token: string
}

export const sessionView = view('session', noParams).returning<SessionState>()

/** Staff sign in at the desk, and brokers at a terminal. */
export const signInMethod = method('session.sign-in', z.strictObject({ login, password })).returning<SessionToken>()
/** A rehearsal's terminal acts for whichever member it picks. */
export const pickMemberMethod = method(
  'session.pick-member',
  z.strictObject({ member: z.string() }),
).returning<SessionToken>()
export const resumeMethod = method('session.resume', z.strictObject({ token: z.string().max(200) })).returning<{
  resumed: boolean
}>()
export const signOutMethod = method('session.sign-out', noParams).returning<null>()
/** It ends the person's other sessions. */
export const changePasswordMethod = method(
  'session.change-password',
  z.strictObject({ current: password, next: password }),
).returning<null>()

export const lockMethod = method('session.lock', noParams).returning<null>()
export const unlockMethod = method('session.unlock', z.strictObject({ password })).returning<null>()
/** Somebody else takes over the desk, locked or not, and whoever had it is signed out. */
export const takeShiftMethod = method(
  'session.take-shift',
  z.strictObject({ login, password, note: z.string().max(2000).optional() }),
).returning<SessionToken>()
