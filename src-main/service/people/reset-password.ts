import { existsSync } from 'node:fs'
import { userInfo } from 'node:os'
import { findPerson } from '#main/engine/people/people.ts'
import { Refused } from '#main/engine/refuse.ts'
import type { State } from '#main/engine/state/state.ts'
import { STORE_TEXT } from '#main/store/problems.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { Problem } from '#shared/problem.ts'
import { loginOf, signatureOf } from '#shared/records/people.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { m } from '#shared/text/message.ts'
import type { WallClock } from '../clock.ts'
import { NOT_LIVE } from '../live/live-file.ts'
import { OpenVenue } from '../open-venue.ts'
import { hashPassword } from './passwords.ts'
import { record, replacePassword } from './sign-in.ts'

const UNKNOWN = m(
  'Nobody who may sign in has the login “{login}”. Administrators: {administrators}.',
  'Żadna osoba z dostępem nie ma loginu „{login}”. Administratorzy: {administrators}.',
)

interface PasswordReset {
  file: string
  login: string
  /** The full name of an administrator to be added under that login. */
  newAdministrator?: string | undefined
  readPassword: () => Promise<string>
  wallClock?: WallClock
}

function requireActive(state: State, login: string): string {
  const person = findPerson(state, login)
  if (person?.active) return person.name
  const administrators = [...state.records.people.live.values()].filter(
    ({ role, active }) => active && role === 'administrator',
  )
  throw new Problem(UNKNOWN, { login, administrators: administrators.map(({ id }) => id).join(', ') || '—' })
}

/** Whoever can write the venue's file can set a password, but not off the record. Returns whose it is. */
export async function setPasswordOffline({
  file,
  login,
  newAdministrator,
  readPassword,
  wallClock,
}: PasswordReset): Promise<string> {
  if (!existsSync(file)) throw new Problem(STORE_TEXT.absent, { path: file })
  const id = loginOf(login)
  const sender = `${userInfo().username} (parkiet password)`
  const stored = StoredVenue.open(file)
  let venue: OpenVenue | undefined
  try {
    if (stored.state.profile.mode !== 'live') throw new Problem(NOT_LIVE, { path: file })
    const name = newAdministrator ?? requireActive(stored.state, id)
    const hash = await hashPassword(id, await readPassword())
    venue = new OpenVenue('reset-password', stored, wallClock)
    if (newAdministrator !== undefined)
      await record(venue, sender, { cmd: 'person.add', id, name, role: 'administrator' })
    await replacePassword(venue, sender, { id, hash, how: 'command-line' })
    return signatureOf({ id, name })
  } catch (error) {
    throw error instanceof Refused ? new Problem(tellRefusal(error.refusal)) : error
  } finally {
    if (venue) venue.close()
    else stored.close()
  }
}
