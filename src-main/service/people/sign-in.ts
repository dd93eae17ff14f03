import { findPerson, maySignIn } from '#main/engine/people/people.ts'
import { Refused } from '#main/engine/refuse.ts'
import type { SessionToken } from '#shared/api/session.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { Problem } from '#shared/problem.ts'
import { loginOf, type Person, type Sender } from '#shared/records/people.ts'
import { m } from '#shared/text/message.ts'
import { clientKindOf } from '../access/caller.ts'
import type { OpenVenue } from '../open-venue.ts'
import type { Connection } from './connection.ts'
import { HeldSignIns } from './held-sign-ins.ts'
import { isPassword, storedPassword, storePassword, type PasswordHash } from './passwords.ts'
import { keyOfToken, type Session } from './sessions.ts'

const TEXT = {
  wrong: m('The login or the password is wrong.', 'Nieprawidłowy login lub hasło.'),
  wrongPassword: m('The password is wrong.', 'Nieprawidłowe hasło.'),
  rehearsal: m('A rehearsal has no logins or passwords.', 'W próbie nie ma loginów ani haseł.'),
}

export function requireLive(venue: OpenVenue): void {
  if (venue.state.profile.mode !== 'live') throw new Problem(TEXT.rehearsal)
}

/** The answer is the same for a wrong password, an unknown login, a closed one and one for the other kind of client. */
export async function checkedPerson(
  venue: OpenVenue,
  { clientKind, address }: Connection,
  typed: { login: string; password: string },
  wrong: 'wrong' | 'wrongPassword' = 'wrong',
): Promise<Person> {
  requireLive(venue)
  const login = loginOf(typed.login)
  const admitted = (): Person | undefined => {
    const person = findPerson(venue.state, login)
    return person && maySignIn(venue.state, person) && clientKindOf(person.role) === clientKind ? person : undefined
  }
  const isRight = await venue.sessions.attempts[clientKind].check(address, login, async () => {
    const hash = admitted() && storedPassword(venue.settings, login)
    // The password may have been replaced while this one was being checked.
    return (await isPassword(typed.password, hash)) && hash?.key === storedPassword(venue.settings, login)?.key
  })
  const person = admitted()
  if (!isRight || !person) throw new Problem(TEXT[wrong], {}, { code: 'denied' })
  return person
}

/** It takes the place of the session that the connection had. */
export function beginSession(venue: OpenVenue, connection: Connection, holder: string): SessionToken {
  const former = connection.sessionIn(venue)
  if (former) venue.sessions.end(former)
  const token = venue.sessions.begin(connection.clientKind, holder)
  connection.hold(venue, keyOfToken(token))
  venue.touch()
  return { venue: venue.id, token }
}

/** Journals a command of the service's own, and throws its refusal. */
export async function record(venue: OpenVenue, sender: Sender | null, command: CommandInput): Promise<void> {
  const reply = await venue.submit({ command, sender, isOwn: true })
  if ('refusal' in reply) throw new Refused(reply.refusal)
}

/** A venue that can write nothing still lets its people in and out, to see why and to restore it. */
export async function recordIfAble(venue: OpenVenue, person: Person, command: CommandInput): Promise<void> {
  try {
    if (venue.awaitsDate && (command.cmd === 'person.sign-in' || command.cmd === 'person.sign-out'))
      venue.part(HeldSignIns).hold({ cmd: command.cmd, id: person.id, computerTime: venue.computerTime })
    else await record(venue, person, command)
  } catch (error) {
    if (!(error instanceof Problem)) throw error
  }
}

interface Replacement {
  id: string
  hash: PasswordHash
  how: 'own' | 'administrator' | 'command-line'
  /** The one session that goes on. */
  kept?: Session | undefined
}

/** The journal goes first, so that no password is ever changed off the record. */
export async function replacePassword(
  venue: OpenVenue,
  sender: Sender | null,
  { id, hash, how, kept }: Replacement,
): Promise<void> {
  // The command line is the way back for those who could otherwise never confirm the date.
  if (how !== 'command-line') venue.requireDate()
  await record(venue, sender, { cmd: 'person.password', id, how })
  storePassword(venue.settings, id, hash)
  venue.sessions.endAllOf(id, kept)
  venue.touch()
}
