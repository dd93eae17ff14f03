import type { PeopleEvent } from '../../events/people.ts'
import type { Role } from '../../records/people.ts'
import { m, type Message } from '../../text/message.ts'
import { sentence } from '../../text/translate.ts'
import { ifGiven, OF_MEMBER } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'

export const ROLE_NAMES: Record<Role, Message> = {
  administrator: m('administrator', 'administrator'),
  chair: m('chairperson', 'przewodniczący sesji'),
  auditor: m('auditor', 'audytor'),
  broker: m('broker', 'makler'),
}

const NOTE = m(' Note: {value}', ' Uwagi: {value}')
const LINKED = m(' The login now belongs to the broker {value}.', ' Login należy odtąd do maklera: {value}.')

const PASSWORD_SET = {
  own: m('{name} ({id}) sets a new password.', '{name} ({id}) ustawia nowe hasło.'),
  administrator: m(
    'An administrator sets a new password for {name} ({id}).',
    'Administrator ustawia nowe hasło osobie {name} ({id}).',
  ),
  'command-line': m(
    'A new password for {name} ({id}) is set from this computer’s command line.',
    'Nowe hasło osoby {name} ({id}) zostaje ustawione z wiersza poleceń tego komputera.',
  ),
}

export const peopleTellers: Tellers<PeopleEvent> = {
  'person.added': teller(
    '{name} ({id}) may sign in as {role}{member}.',
    '{name} ({id}) otrzymuje dostęp jako {role}{member}.',
    ({ role, member }) => ({ role: sentence(ROLE_NAMES[role]), member: ifGiven(OF_MEMBER, member) }),
  ),
  'person.updated': teller(
    '{active, select, true {{name} ({id}) may sign in as {role}.} other {{name} ({id}) may no longer sign in.}}{link}',
    '{active, select, true {{name} ({id}) ma dostęp jako {role}.} other {{name} ({id}) traci dostęp.}}{link}',
    ({ role, linkedTo }) => ({ role: sentence(ROLE_NAMES[role]), link: ifGiven(LINKED, linkedTo?.name) }),
  ),
  'person.password-set': ({ id, name, how }) => sentence(PASSWORD_SET[how], { id, name }),
  'person.signed-in': teller('{name} ({id}) signs in.', '{name} ({id}) loguje się.'),
  'person.signed-out': teller('{name} ({id}) signs out.', '{name} ({id}) wylogowuje się.'),
  'shift.taken': teller(
    '{name} ({id}) takes over the desk from {from}.{note}',
    '{from} przekazuje dyżur; przejmuje go {name} ({id}).{note}',
    ({ note }) => ({ note: ifGiven(NOTE, note) }),
  ),
}
