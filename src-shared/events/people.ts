import type { Person, Role } from '../records/people.ts'
import type { Event } from './event.ts'

interface Named {
  id: string
  name: string
}

export type PeopleEvent =
  | Event<'person.added', Pick<Person, 'id' | 'name' | 'role' | 'member' | 'broker'>>
  | Event<'person.updated', Named & { role: Role; active: boolean; linkedTo?: Named }>
  | Event<'person.password-set', Named & { how: 'own' | 'administrator' | 'command-line' }>
  | Event<'person.signed-in', Named>
  | Event<'person.signed-out', Named>
  | Event<'shift.taken', Named & { from: string; note: string | null }>
