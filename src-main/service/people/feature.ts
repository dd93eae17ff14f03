import { maySignIn } from '#main/engine/people/people.ts'
import { addPersonMethod, peopleView, setPasswordMethod, updatePersonMethod } from '#shared/api/people.ts'
import { loginOf } from '#shared/records/people.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'
import { hashPassword, storedPassword, storePassword } from './passwords.ts'
import { record, replacePassword, requireLive } from './sign-in.ts'

export const handlers: Handler[] = [
  serveView(peopleView, (_, { venue: { state, settings } }) => ({
    people: Array.from(state.records.people.live.values(), (person) => ({
      ...person,
      maySignIn: maySignIn(state, person),
      hasPassword: storedPassword(settings, person.id) !== undefined,
    })),
    brokers: [...state.records.memberFiles.live.values()].flatMap((file) =>
      file.brokers.map(({ id, name }) => ({ member: file.id, id, name })),
    ),
  })),

  serveMethod(addPersonMethod, async ({ login, password, ...person }, { venue, caller }) => {
    requireLive(venue)
    const id = loginOf(login)
    const hash = await hashPassword(id, password)
    venue.requireDate()
    await record(venue, caller.sender, { cmd: 'person.add', id, ...person })
    storePassword(venue.settings, id, hash)
    venue.touch()
    return null
  }),

  serveMethod(updatePersonMethod, async ({ login, ...changes }, { venue, caller }) => {
    requireLive(venue)
    const id = loginOf(login)
    venue.requireDate()
    await record(venue, caller.sender, { cmd: 'person.update', id, ...changes })
    if (changes.active === false) venue.sessions.endAllOf(id)
    return null
  }),

  serveMethod(setPasswordMethod, async ({ login, password }, { venue, caller, presence }) => {
    requireLive(venue)
    const id = loginOf(login)
    const hash = await hashPassword(id, password)
    await replacePassword(venue, caller.sender, { id, hash, how: 'administrator', kept: presence.sessionIn(venue) })
    return null
  }),
]
