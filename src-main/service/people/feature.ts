import { maySignIn } from '#main/engine/people/people.ts'
import { addPersonMethod, peopleView, setPasswordMethod, updatePersonMethod } from '#shared/api/people.ts'
import { loginOf } from '#shared/records/people.ts'
import { ADMINISTRATOR, allow, SERVICE_ONLY, STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { HeldSignIns } from './held-sign-ins.ts'
import { hashPassword, storedPassword, storePassword } from './passwords.ts'
import { sessionHandlers } from './session-handlers.ts'
import { record, replacePassword, requireLive } from './sign-in.ts'

const handlers = [
  ...sessionHandlers,

  serveView(peopleView, STAFF, (_, { venue: { state, settings } }) => ({
    people: Array.from(state.records.people.live.values(), (person) => ({
      ...person,
      maySignIn: maySignIn(state, person),
      hasPassword: storedPassword(settings, person.id) !== undefined,
    })),
    brokers: [...state.records.memberFiles.live.values()].flatMap((file) =>
      file.brokers.map(({ id, name }) => ({ member: file.id, id, name })),
    ),
  })),

  serveMethod(addPersonMethod, ADMINISTRATOR, async ({ login, password, ...person }, { venue, caller }) => {
    requireLive(venue)
    const id = loginOf(login)
    const hash = await hashPassword(id, password)
    venue.requireDate()
    await record(venue, caller.sender, { cmd: 'person.add', id, ...person })
    storePassword(venue.settings, id, hash)
    venue.touch()
  }),

  serveMethod(updatePersonMethod, ADMINISTRATOR, async ({ login, ...changes }, { venue, caller }) => {
    requireLive(venue)
    const id = loginOf(login)
    venue.requireDate()
    await record(venue, caller.sender, { cmd: 'person.update', id, ...changes })
    if (changes.active === false) venue.sessions.endAllOf(id)
  }),

  serveMethod(setPasswordMethod, ADMINISTRATOR, async ({ login, password }, { venue, caller, connection }) => {
    requireLive(venue)
    const id = loginOf(login)
    const hash = await hashPassword(id, password)
    await replacePassword(venue, caller.sender, { id, hash, how: 'administrator', kept: connection.sessionIn(venue) })
  }),
]

export const peopleFeature: Feature = {
  handlers,
  commands: [
    allow(SERVICE_ONLY, 'person.add', 'person.update', 'person.password', 'person.sign-in', 'person.sign-out'),
    allow(SERVICE_ONLY, 'shift.take'),
  ],
  parts: [HeldSignIns],
}
