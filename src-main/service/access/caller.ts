import { findPerson, maySignIn } from '#main/engine/people/people.ts'
import { Problem } from '#shared/problem.ts'
import type { Role, Sender } from '#shared/records/people.ts'
import { m } from '#shared/text/message.ts'
import type { ClientKind } from '../desk-service.ts'
import type { OpenVenue } from '../open-venue.ts'
import type { Connection } from '../people/connection.ts'
import type { CallerRole } from './roles.ts'

const SIGN_IN_FIRST = m('Sign in first.', 'Najpierw się zaloguj.')

export const signInFirst = (): Problem => new Problem(SIGN_IN_FIRST, {}, { code: 'signed-out' })

export interface Caller {
  readonly role: CallerRole
  /** Whom the journal names; null where nobody signs in. */
  readonly sender: Sender | null
  /** Whom a broker acts for. It comes from the sign-in, never from a message. */
  readonly member: string | null
}

export const clientKindOf = (role: Role): ClientKind => (role === 'broker' ? 'terminal' : 'desk')

/** It is worked out for each request and each update, so that a changed role or a closed login holds at once. */
export function callerIn(venue: OpenVenue, connection: Connection): Caller {
  if (venue.origin) return callerIn(venue.origin, connection)
  const { clientKind } = connection
  const { state } = venue
  const session = connection.sessionIn(venue)
  const nobody: Caller = { role: `nobody-at-${clientKind}`, sender: null, member: null }
  if (connection.isPublic) return { ...nobody, role: 'public' }
  if (state.profile.mode === 'rehearsal') {
    if (clientKind === 'desk') return { ...nobody, role: 'trainee' }
    if (!session || !state.members.has(session.holder)) return nobody
    return { role: 'broker', sender: `${session.holder} (terminal)`, member: session.holder }
  }
  const person = session && findPerson(state, session.holder)
  if (!person || !maySignIn(state, person) || clientKindOf(person.role) !== clientKind) return nobody
  const { id, name, role, member } = person
  return { role: session.locked ? 'locked' : role, sender: { id, name, role }, member }
}

export function memberActedFor({ member }: Caller): string {
  if (member === null) throw signInFirst()
  return member
}
