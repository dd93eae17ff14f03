import { findPerson } from '#main/engine/people/people.ts'
import { knownMember } from '#main/engine/state/lookup.ts'
import * as api from '#shared/api/session.ts'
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

function whoIs({ venue, connection, caller }: Context): api.SignedIn | null {
  const session = connection.sessionIn(venue)
  if (!session || caller.sender === null) return null
  const { holder, locked } = session
  if (venue.state.profile.mode === 'rehearsal')
    return { login: null, name: holder, role: 'broker', member: holder, locked }
  const person = findPerson(venue.state, holder)
  return person ? { login: holder, name: person.name, role: person.role, member: person.member, locked } : null
}

const handlers = [
  serveView(api.sessionView, ANYBODY, (_, context) => {
    const { profile, members } = context.venue.state
    const isPicking = profile.mode === 'rehearsal' && context.connection.clientKind === 'terminal'
    return {
      mode: profile.mode,
      venueName: profile.name,
      who: whoIs(context),
      members: isPicking ? Array.from(members.values(), ({ details: { id, name } }) => ({ id, name })) : [],
    }
  }),

  serveMethod(api.signInMethod, ANYBODY, async (typed, { venue, connection }) => {
    const person = await checkedPerson(venue, connection, typed)
    const token = beginSession(venue, connection, person.id)
    await recordIfAble(venue, person, { cmd: 'person.sign-in', id: person.id })
    return token
  }),

  serveMethod(api.pickMemberMethod, ['nobody-at-terminal', 'broker'], ({ member }, { venue, connection }) => {
    if (venue.state.profile.mode === 'live') throw new Problem(TEXT.pickLive)
    knownMember(venue.state, member)
    return beginSession(venue, connection, member)
  }),

  serveMethod(api.resumeMethod, ANYBODY, ({ token }, { venue, connection }) => {
    const session = venue.sessions.resumable(connection.clientKind, token)
    if (session) connection.hold(venue, session.key)
    return { resumed: session !== undefined && callerIn(venue, connection).sender !== null }
  }),

  serveMethod(api.signOutMethod, ANYBODY, async (_, { venue, connection }) => {
    const session = connection.sessionIn(venue)
    if (!session) return
    venue.sessions.end(session)
    venue.touch()
    const person = venue.state.profile.mode === 'live' && findPerson(venue.state, session.holder)
    if (person) await recordIfAble(venue, person, { cmd: 'person.sign-out', id: person.id })
  }),

  serveMethod(api.changePasswordMethod, [...STAFF, 'broker'], async ({ current, next }, context) => {
    const { venue, connection, caller } = context
    const kept = ownSession(context)
    const { id } = await checkedPerson(venue, connection, { login: kept.holder, password: current }, 'wrongPassword')
    await replacePassword(venue, caller.sender, { id, hash: await hashPassword(id, next), how: 'own', kept })
  }),

  serveMethod(api.lockMethod, STAFF_EVEN_LOCKED, (_, context) => {
    context.venue.sessions.setLocked(ownSession(context), true)
    context.venue.touch()
  }),

  serveMethod(api.unlockMethod, STAFF_EVEN_LOCKED, async ({ password }, context) => {
    const { venue, connection } = context
    const session = ownSession(context)
    await checkedPerson(venue, connection, { login: session.holder, password }, 'wrongPassword')
    venue.sessions.setLocked(session, false)
    venue.touch()
  }),

  serveMethod(api.takeShiftMethod, STAFF_EVEN_LOCKED, async ({ note, ...typed }, context) => {
    const { venue, connection } = context
    const from = ownSession(context).holder
    venue.requireDate()
    const person = await checkedPerson(venue, connection, typed)
    if (person.id === from) throw new Problem(TEXT.sameShift, { name: person.name })
    if (person.role === 'auditor') throw new Problem(TEXT.auditorShift)
    const token = beginSession(venue, connection, person.id)
    await recordIfAble(venue, person, { cmd: 'shift.take', id: person.id, from, note })
    return token
  }),
]

/** Who sits at the desk is always a matter of the present. */
export const sessionHandlers = handlers.map((handler): Handler => ({ ...handler, showsPresent: true }))
