import type { PeopleEvent } from '#shared/events/people.ts'
import { signatureOf, type Person } from '#shared/records/people.ts'
import { present } from '../invariant.ts'
import { brokersOf } from '../membership/brokers.ts'
import { refuse } from '../refuse.ts'
import { knownMember, refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { forTheRecord, type Handlers, type Reducers } from '../turn.ts'

export const findPerson = (state: State, id: string): Person | undefined => state.records.people.live.get(id)

const knownPerson = (state: State, id: string): Person => findPerson(state, id) ?? refuse('person-unknown', { id })

export function maySignIn(state: State, { active, member, broker }: Person): boolean {
  return active && (broker === null || brokersOf(state, member ?? '').some(({ id }) => id === broker))
}

function filedBroker(state: State, member: string | null, broker: string): Pick<Person, 'id' | 'name'> {
  const { id, name } =
    brokersOf(state, member ?? '').find((filed) => filed.id === broker) ?? refuseUnknown('thing.broker', broker)
  return { id, name }
}

const administers = ({ role, active }: Pick<Person, 'role' | 'active'>): boolean => active && role === 'administrator'

type PeopleCommand =
  | 'person.add'
  | 'person.update'
  | 'person.password'
  | 'person.sign-in'
  | 'person.sign-out'
  | 'shift.take'

export const peopleHandlers: Handlers<PeopleCommand> = {
  'person.add'(turn, { id, name, role, member = null, broker = null }) {
    const taken = findPerson(turn.state, id)
    if (taken) refuse('login-taken', { id, name: taken.name })
    if ((role === 'broker') !== (member !== null)) refuse('person-member')
    if (member !== null) knownMember(turn.state, member)
    if (broker !== null) filedBroker(turn.state, member, broker)
    turn.emit({ type: 'person.added', at: turn.now, id, name: name.trim(), role, member, broker })
  },

  'person.update'(turn, command) {
    const person = knownPerson(turn.state, command.id)
    const { id, name = person.name, role = person.role, active = person.active } = command
    if (person.role === 'broker' && role !== 'broker') refuse('person-member')
    const others = [...turn.state.records.people.live.values()].filter((other) => other !== person)
    if (administers(person) && !administers({ role, active }) && !others.some(administers))
      refuse('last-administrator', { name: person.name })
    const { broker = person.broker } = command
    const link = broker !== null &&
      broker !== person.broker && { linkedTo: filedBroker(turn.state, person.member, broker) }
    turn.emit({ type: 'person.updated', at: turn.now, id, name: name.trim(), role, active, ...link })
  },

  'person.password'(turn, { id, how }) {
    turn.emit({ type: 'person.password-set', at: turn.now, id, name: knownPerson(turn.state, id).name, how })
  },

  'person.sign-in'(turn, { id }) {
    turn.emit({ type: 'person.signed-in', at: turn.now, id, name: knownPerson(turn.state, id).name })
  },

  'person.sign-out'(turn, { id }) {
    turn.emit({ type: 'person.signed-out', at: turn.now, id, name: knownPerson(turn.state, id).name })
  },

  'shift.take'(turn, { id, from, note }) {
    turn.emit({
      type: 'shift.taken',
      at: turn.now,
      id,
      name: knownPerson(turn.state, id).name,
      from: signatureOf(knownPerson(turn.state, from)),
      note: note?.trim() || null,
    })
  },
}

function noteSignIn(state: State, { id, at }: { id: string; at: number }): void {
  present(findPerson(state, id), 'a person').signedInAt = at
}

export const peopleReducers: Reducers<PeopleEvent['type']> = {
  'person.added'(state, { id, name, role, member, broker }) {
    state.records.people.add({ id, date: state.today, name, role, member, broker, active: true, signedInAt: null })
  },

  'person.updated'(state, { id, name, role, active, linkedTo }) {
    Object.assign(
      present(findPerson(state, id), 'a person'),
      { name, role, active },
      linkedTo && { broker: linkedTo.id },
    )
  },

  'person.signed-in': noteSignIn,
  'shift.taken': noteSignIn,
  'person.password-set': forTheRecord,
  'person.signed-out': forTheRecord,
}
