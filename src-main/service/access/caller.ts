import { findPerson, maySignIn } from '#main/engine/people/people.ts'
import { Problem } from '#shared/problem.ts'
import { type Role, type Sender } from '#shared/records/people.ts'
import { m } from '#shared/text/message.ts'
import type { Door } from '../desk-service.ts'
import type { OpenVenue } from '../open-venue.ts'
import type { Presence } from '../people/presence.ts'
import type { CallerRole } from './roles.ts'

const SIGN_IN_FIRST = m('Sign in first.', 'Najpierw się zaloguj.')

export const signInFirst = (): Problem => new Problem(SIGN_IN_FIRST, {}, { code: 'signed-out' })

export interface Caller {
  readonly door: Door
  readonly role: CallerRole
  /** Whom the journal names; null where nobody signs in. */
  readonly sender: Sender | null
  /** Whom a broker acts for. It comes from the sign-in, never from a message. */
  readonly member: string | null
}

export const doorOf = (role: Role): Door => (role === 'broker' ? 'terminal' : 'desk')

/** It is worked out for each request and each update, so that a changed role or a closed login holds at once. */
export function callerIn(venue: OpenVenue, presence: Presence): Caller {
  if (venue.origin) return callerIn(venue.origin, presence)
  const { door } = presence
  const { state } = venue
  const session = presence.sessionIn(venue)
  const nobody: Caller = { door, role: `nobody-at-${door}`, sender: null, member: null }
  if (state.profile.mode === 'rehearsal') {
    if (door === 'desk') return { ...nobody, role: 'trainee' }
    if (!session || !state.members.has(session.holder)) return nobody
    return { door, role: 'broker', sender: `${session.holder} (terminal)`, member: session.holder }
  }
  const person = session && findPerson(state, session.holder)
  if (!person || !maySignIn(state, person) || doorOf(person.role) !== door) return nobody
  const { id, name, role, member } = person
  return { door, role: session.locked ? 'locked' : role, sender: { id, name, role }, member }
}

export function memberActedFor({ member }: Caller): string {
  if (member === null) throw signInFirst()
  return member
}
