import type { ReactNode } from 'react'
import {
  capitalised,
  CheckboxField,
  Columns,
  COMMON,
  LOGIN,
  MemberField,
  NewPasswordFields,
  NO_PASSWORD,
  passwordOf,
  RadioField,
  request,
  RequestDialog,
  TextField,
  useForm,
  useT,
  type NewPassword,
} from '#renderer/kit/index.ts'
import { addPersonMethod, setPasswordMethod, updatePersonMethod } from '#shared/api/people.ts'
import { ROLES, STAFF_ROLES, type Person, type Role } from '#shared/records/people.ts'
import { ROLE_NAMES } from '#shared/story/events/people.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { BrokerField } from '../../membership/index.ts'

export const NAME = m('Full name', 'Imię i nazwisko')
export const ROLE = m('Role', 'Rola')

const TEXT = {
  addTitle: m('A new person', 'Nowa osoba'),
  add: m('Add the person', 'Dodaj osobę'),
  added: m('{name} can now sign in.', '{name} może się już zalogować.'),
  member: m('Member', 'Członek giełdy'),
  first: m('First password', 'Pierwsze hasło'),
  active: m('May sign in', 'Może się logować'),
  activeHint: m(
    'Unticking it signs the person out at once. Nothing leaves the journal.',
    'Usunięcie zaznaczenia od razu wyloguje tę osobę. Z dziennika nic nie zniknie.',
  ),
  saved: m('Saved.', 'Zapisano.'),
  passwordTitle: m('A new password for {name}', 'Nowe hasło: {name}'),
  passwordLine: m(
    'The person is signed out everywhere but in this window.',
    'Ta osoba zostanie wylogowana wszędzie poza tym oknem.',
  ),
  passwordSet: m('The new password is set.', 'Ustawiono nowe hasło.'),
  set: m('Set the password', 'Ustaw hasło'),
}

const POWERS: Record<Role, Message> = {
  administrator: m('Chairs, and manages people and settings.', 'Prowadzi sesję, zarządza osobami i ustawieniami.'),
  chair: m('Runs the session from this desk.', 'Prowadzi sesję z tego pulpitu.'),
  auditor: m('Reads everything, changes nothing.', 'Wszystko przegląda, niczego nie zmienia.'),
  broker: m('Trades for one member, at a terminal.', 'Działa za jednego członka, w terminalu.'),
}

interface RoleFieldProps<Choice extends Role> {
  roles: readonly Choice[]
  value: Choice
  onChange: (role: Choice) => void
}

function RoleField<Choice extends Role>({ roles, ...field }: RoleFieldProps<Choice>): ReactNode {
  const t = useT()
  const options = roles.map((role) => ({ value: role, label: capitalised(t(ROLE_NAMES[role])), hint: POWERS[role] }))
  return <RadioField<Choice> label={ROLE} options={options} {...field} />
}

interface NewPerson {
  role: Role
  name: string
  login: string
  password: NewPassword
  member?: string
  broker?: string
}

export function AddPersonDialog(): ReactNode {
  const form = useForm<NewPerson>({ role: 'chair', name: '', login: '', password: NO_PASSWORD })
  const { role, name, login, password, member, broker } = form.values
  const isBroker = role === 'broker'
  const add = (): Promise<null> =>
    request(addPersonMethod, { role, name, login, password: passwordOf(password), ...(isBroker && { member, broker }) })
  return (
    <RequestDialog title={TEXT.addTitle} confirm={TEXT.add} done={sentence(TEXT.added, { name })} work={add}>
      <Columns>
        <TextField label={NAME} maxLength={200} isRequired autoFocus {...form.field('name')} />
        <TextField label={LOGIN} maxLength={64} isRequired {...form.field('login')} />
      </Columns>
      <RoleField roles={ROLES} {...form.field('role')} />
      {isBroker && (
        <Columns>
          <MemberField
            label={TEXT.member}
            isRequired
            value={member}
            onChange={(chosen) => form.set({ member: chosen, broker: undefined })}
          />
          <BrokerField
            member={member}
            value={broker}
            onChange={(chosen) => form.set({ broker: chosen.id, name: name || chosen.name })}
          />
        </Columns>
      )}
      <NewPasswordFields label={TEXT.first} {...form.field('password')} />
    </RequestDialog>
  )
}

export function EditPersonDialog({ person }: { person: Person }): ReactNode {
  const form = useForm({
    name: person.name,
    active: person.active,
    role: STAFF_ROLES.find((one) => one === person.role),
    broker: person.broker ?? undefined,
  })
  const { role } = form.values
  return (
    <RequestDialog
      size="small"
      title={`${person.name} (${person.id})`}
      confirm={COMMON.save}
      done={TEXT.saved}
      work={() => request(updatePersonMethod, { login: person.id, ...form.values })}
    >
      <TextField label={NAME} maxLength={200} isRequired autoFocus {...form.field('name')} />
      {role && <RoleField roles={STAFF_ROLES} value={role} onChange={(chosen) => form.set({ role: chosen })} />}
      <BrokerField member={person.member} value={form.values.broker} onChange={({ id }) => form.set({ broker: id })} />
      <CheckboxField label={TEXT.active} hint={TEXT.activeHint} {...form.field('active')} />
    </RequestDialog>
  )
}

export function SetPasswordDialog({ person: { id, name } }: { person: Person }): ReactNode {
  const t = useT()
  const form = useForm({ password: NO_PASSWORD })
  return (
    <RequestDialog
      title={sentence(TEXT.passwordTitle, { name })}
      confirm={TEXT.set}
      done={TEXT.passwordSet}
      work={() => request(setPasswordMethod, { login: id, password: passwordOf(form.values.password) })}
    >
      <NewPasswordFields autoFocus {...form.field('password')} />
      <p className="muted">{t(TEXT.passwordLine)}</p>
    </RequestDialog>
  )
}
