import { useState, type ReactNode } from 'react'
import {
  CheckboxField,
  COMMON,
  DecisionDialog,
  RadioField,
  TextField,
  useForm,
  useNewId,
  useT,
} from '#renderer/kit/index.ts'
import type { Broker, ListedPerson, MemberFile } from '#shared/records/membership.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { given } from '../casework/commands.ts'
import { NOBODY, PersonFields } from './person-fields.tsx'

export const BROKER_WORDS = {
  licence: m('No. on KNF’s list', 'Nr na liście KNF'),
  bond: m('Tie to the member', 'Związek z członkiem'),
  employee: m('Employee', 'Pracownik'),
  'governing-body': m('On its governing body', 'Członek władz'),
}

const TEXT = {
  addTitle: m('New broker', 'Nowy makler'),
  add: m('Add the broker', 'Dodaj maklera'),
  exam: m('Has passed the exchange’s exam', 'Ma zdany egzamin giełdowy'),
  superviseTitle: m('{name} as supervising broker', '{name} jako makler nadzorujący'),
  phoneHint: m('The number that the chair will call.', 'Pod ten numer zadzwoni przewodniczący.'),
  removeTitle: m('Remove {name}', 'Usuń maklera: {name}'),
  remove: m('Remove the broker', 'Usuń maklera'),
}

const personOf = ({ name, role, phone, mobile, email }: ListedPerson): ListedPerson => ({
  name: name.trim(),
  role: role.trim(),
  phone: phone.trim(),
  mobile: mobile.trim(),
  email: email.trim(),
})

/** Adds a broker, or with `broker` changes one. */
export function BrokerDialog({ file, broker }: { file: MemberFile; broker?: Broker }): ReactNode {
  const newId = useNewId('M')
  const [person, setPerson] = useState<ListedPerson>(broker ?? NOBODY)
  const form = useForm({ bond: broker?.bond ?? 'employee', licence: broker?.knfLicence ?? '', examPassed: false })
  const { bond, licence, examPassed } = form.values
  const typed = { member: file.id, ...personOf(person), bond, knfLicence: given(licence) }
  const command = broker
    ? ({ cmd: 'broker.update', id: broker.id, ...typed } as const)
    : ({ cmd: 'broker.add', id: newId, ...typed, examPassed } as const)
  return (
    <DecisionDialog
      title={broker?.name ?? TEXT.addTitle}
      confirm={broker ? COMMON.save : TEXT.add}
      command={typed.name ? command : null}
    >
      <PersonFields withContacts value={person} onChange={setPerson} />
      <RadioField
        label={BROKER_WORDS.bond}
        layout="segments"
        options={(['employee', 'governing-body'] as const).map((value) => ({ value, label: BROKER_WORDS[value] }))}
        {...form.field('bond')}
      />
      <TextField label={BROKER_WORDS.licence} {...form.field('licence')} />
      {!broker && <CheckboxField label={TEXT.exam} {...form.field('examPassed')} />}
    </DecisionDialog>
  )
}

interface BrokerProps {
  member: string
  broker: Broker
}

export function SuperviseDialog({ member, broker: { id, name, ...broker } }: BrokerProps): ReactNode {
  const t = useT()
  const [phone, setPhone] = useState(broker.phone || broker.mobile)
  return (
    <DecisionDialog
      title={t(TEXT.superviseTitle, { name })}
      size="medium"
      confirm={COMMON.save}
      command={phone.trim() ? { cmd: 'broker.supervise', member, id, phone: phone.trim() } : null}
    >
      <TextField
        label={FILE_WORDS.phone}
        hint={TEXT.phoneHint}
        type="tel"
        isRequired
        autoFocus
        value={phone}
        onChange={setPhone}
      />
    </DecisionDialog>
  )
}

export function RemoveBrokerDialog({ member, broker: { id, name } }: BrokerProps): ReactNode {
  const t = useT()
  return (
    <DecisionDialog
      title={t(TEXT.removeTitle, { name })}
      confirm={TEXT.remove}
      danger
      command={{ cmd: 'broker.remove', member, id }}
    />
  )
}
