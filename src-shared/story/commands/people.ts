import type { peopleCommands } from '../../commands/people.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const peoplePhrases: Phrases<typeof peopleCommands> = {
  'person.add': m('Adding a person', 'Dodanie osoby'),
  'person.update': m('Changing a person’s details', 'Zmiana danych osoby'),
  'person.password': m('Setting a password', 'Ustawienie hasła'),
  'person.sign-in': m('Signing in', 'Logowanie'),
  'person.sign-out': m('Signing out', 'Wylogowanie'),
  'shift.take': m('Change of shift', 'Przekazanie dyżuru'),
}
