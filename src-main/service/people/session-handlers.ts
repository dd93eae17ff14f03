import { findPerson } from '#main/engine/people/people.ts'
import { knownMember } from '#main/engine/state/lookup.ts'
import {
  changePasswordMethod,
  lockMethod,
  pickMemberMethod,
  resumeMethod,
  sessionView,
  signInMethod,
  signOutMethod,
  takeShiftMethod,
  unlockMethod,
  type SignedIn,
} from '#shared/api/session.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { callerIn, signInFirst } from '../access/caller.ts'
import { ANYBODY, STAFF, STAFF_EVEN_LOCKED } from '../access/roles.ts'
import { serveMethod, serveView, type Context, type Handler } from '../handler.ts'
import { hashPassword } from './passwords.ts'
import type { Session } from './sessions.ts'
import { beginSession, checkedPerson, recordIfAble, replacePassword, requireLive } from './sign-in.ts'

const TEXT = {
  pickLive: m(
    'This is a live venue: sign in with your login and password.',
    'To giełda rzeczywista: zaloguj się swoim loginem i hasłem.',
  ),
  sameShift: m('{name} has the desk already.', '{name} już pełni dyżur.'),
  auditorShift: m(
    'An auditor cannot take over a shift. Sign out, and let the auditor sign in.',
    'Audytor nie może przejąć dyżuru. Wyloguj się, aby audytor mógł się zalogować.',
  ),
}

function ownSession({ venue, connection }: Context): Session {
  requireLive(venue)
  const session = connection.sessionIn(venue)
  if (!session) throw signInFirst()
  return session
}

function whoIs({ venue, connection, caller }: Context): SignedIn | null {
  const session = connection.sessionIn(venue)
  if (!session || caller.sender === null) return null
  const { holder, locked } = session
  if (venue.state.profile.mode === 'rehearsal')
    return { login: null, name: holder, role: 'broker', member: holder, locked }
  const person = findPerson(venue.state, holder)
  return person ? { login: holder, name: person.name, role: person.role, member: person.member, locked } : null
}

export const sessionHandlers: Handler[] = [
  serveView(sessionView, { roles: ANYBODY, showsPresent: true }, (_, context) => {
    const { profile, members } = context.venue.state
    const isPicking = profile.mode === 'rehearsal' && context.caller.clientKind === 'terminal'
    return {
      mode: profile.mode,
      venueName: profile.name,
      who: whoIs(context),
      members: isPicking ? Array.from(members.values(), ({ details: { id, name } }) => ({ id, name })) : [],
    }
  }),

  serveMethod(signInMethod, { roles: ANYBODY, showsPresent: true }, async (typed, { venue, connection }) => {
    const person = await checkedPerson(venue, connection, typed)
    const ticket = beginSession(venue, connection, person.id)
    await recordIfAble(venue, person, { cmd: 'person.sign-in', id: person.id })
    return ticket
  }),

  serveMethod(
    pickMemberMethod,
    { roles: ['nobody-at-terminal', 'broker'], showsPresent: true },
    ({ member }, { venue, connection }) => {
      if (venue.state.profile.mode === 'live') throw new Problem(TEXT.pickLive)
      knownMember(venue.state, member)
      return beginSession(venue, connection, member)
    },
  ),

  serveMethod(resumeMethod, { roles: ANYBODY, showsPresent: true }, ({ token }, { venue, connection }) => {
    const session = venue.sessions.resumable(connection.clientKind, token)
    if (session) connection.hold(venue, session.key)
    return { resumed: session !== undefined && callerIn(venue, connection).sender !== null }
  }),

  serveMethod(signOutMethod, { roles: ANYBODY, showsPresent: true }, async (_, { venue, connection }) => {
    const session = connection.sessionIn(venue)
    if (!session) return null
    venue.sessions.end(session)
    venue.touch()
    const person = venue.state.profile.mode === 'live' && findPerson(venue.state, session.holder)
    if (person) await recordIfAble(venue, person, { cmd: 'person.sign-out', id: person.id })
  }),

  serveMethod(
    changePasswordMethod,
    { roles: [...STAFF, 'broker'], showsPresent: true },
    async ({ current, next }, context) => {
      const { venue, connection, caller } = context
      const kept = ownSession(context)
      const { id } = await checkedPerson(venue, connection, { login: kept.holder, password: current }, 'wrongPassword')
      await replacePassword(venue, caller.sender, { id, hash: await hashPassword(id, next), how: 'own', kept })
    },
  ),

  serveMethod(lockMethod, { roles: STAFF_EVEN_LOCKED, showsPresent: true }, (_, context) => {
    context.venue.sessions.setLocked(ownSession(context), true)
    context.venue.touch()
  }),

  serveMethod(unlockMethod, { roles: STAFF_EVEN_LOCKED, showsPresent: true }, async ({ password }, context) => {
    const { venue, connection } = context
    const session = ownSession(context)
    await checkedPerson(venue, connection, { login: session.holder, password }, 'wrongPassword')
    venue.sessions.setLocked(session, false)
    venue.touch()
  }),

  serveMethod(
    takeShiftMethod,
    { roles: STAFF_EVEN_LOCKED, showsPresent: true },
    async ({ note, ...typed }, context) => {
      const { venue, connection } = context
      const from = ownSession(context).holder
      venue.requireDate()
      const person = await checkedPerson(venue, connection, typed)
      if (person.id === from) throw new Problem(TEXT.sameShift, { name: person.name })
      if (person.role === 'auditor') throw new Problem(TEXT.auditorShift)
      const ticket = beginSession(venue, connection, person.id)
      await recordIfAble(venue, person, { cmd: 'shift.take', id: person.id, from, note })
      return ticket
    },
  ),
]
