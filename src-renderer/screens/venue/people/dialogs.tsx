import { useState, type ReactNode } from 'react'
import {
  capitalised,
  CheckboxField,
  Columns,
  COMMON,
  LOGIN,
  MemberField,
  NewPasswordFields,
  NO_PASSWORD,
  openDialog,
  passwordOf,
  RadioField,
  request,
  RequestDialog,
  TextField,
  useForm,
  useT,
  useView,
  type NewPassword,
} from '#renderer/kit/index.ts'
import {
  addPersonMethod,
  peopleView,
  setPasswordMethod,
  updatePersonMethod,
  type PeopleOverview,
} from '#shared/api/people.ts'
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
  goOn: m('Then add the next broker who has no login', 'Potem dodaj następnego maklera bez loginu'),
  next: m('Next: {name} ({member}). Still to add: {count}.', 'Następna osoba: {name} ({member}). Do dodania: {count}.'),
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

type FiledBroker = PeopleOverview['brokers'][number]

/** Those after the chosen one come first, so that a broker who was passed over does not come back each time. */
function othersWithoutLogin({ people, brokers }: PeopleOverview, chosen: FiledBroker | undefined): FiledBroker[] {
  const place = chosen ? brokers.indexOf(chosen) : -1
  return [...brokers.slice(place + 1), ...brokers.slice(0, Math.max(place, 0))].filter(
    ({ member, id }) => !people.some((person) => person.member === member && person.broker === id),
  )
}

export function AddPersonDialog({ filed }: { filed?: FiledBroker }): ReactNode {
  const t = useT()
  const form = useForm<NewPerson>({
    role: filed ? 'broker' : 'chair',
    name: filed?.name ?? '',
    login: '',
    password: NO_PASSWORD,
    member: filed?.member,
    broker: filed?.id,
  })
  const [goesOn, setGoesOn] = useState(filed !== undefined)
  const overview = useView(peopleView, {})
  const { role, name, login, password, member, broker } = form.values
  const isBroker = role === 'broker'
  const onFile = overview?.brokers.find((one) => one.member === member && one.id === broker)
  const waiting = overview && isBroker ? othersWithoutLogin(overview, onFile) : []
  const [next] = waiting
  // A name that came from the file goes with its broker.
  const typedName = name === onFile?.name ? '' : name
  async function add(): Promise<void> {
    await request(addPersonMethod, {
      role,
      name,
      login,
      password: passwordOf(password),
      ...(isBroker && { member, broker }),
    })
    if (goesOn && next) openDialog(<AddPersonDialog filed={next} />, `add-person after ${login}`)
  }
  return (
    <RequestDialog title={TEXT.addTitle} confirm={TEXT.add} done={sentence(TEXT.added, { name })} work={add}>
      <Columns>
        <TextField label={NAME} maxLength={200} isRequired autoFocus={!filed} {...form.field('name')} />
        <TextField label={LOGIN} maxLength={64} isRequired autoFocus={filed !== undefined} {...form.field('login')} />
      </Columns>
      <RoleField roles={ROLES} {...form.field('role')} />
      {isBroker && (
        <Columns>
          <MemberField
            label={TEXT.member}
            isRequired
            value={member}
            onChange={(chosen) => form.set({ member: chosen, broker: undefined, name: typedName })}
          />
          <BrokerField
            member={member}
            value={broker}
            onChange={(chosen) => form.set({ broker: chosen.id, name: typedName || chosen.name })}
          />
        </Columns>
      )}
      <NewPasswordFields label={TEXT.first} {...form.field('password')} />
      {next && (
        <CheckboxField
          label={TEXT.goOn}
          hint={t(TEXT.next, { name: next.name, member: next.member, count: waiting.length })}
          value={goesOn}
          onChange={setGoesOn}
        />
      )}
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
