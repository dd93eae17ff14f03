import { useState, type ReactNode } from 'react'
import {
  CheckboxField,
  Columns,
  COMMON,
  DecisionDialog,
  RadioField,
  TextField,
  useForm,
  useNewId,
  useT,
} from '#renderer/kit/index.ts'
import type { Broker, ListedPerson, MemberFile } from '#shared/records/membership.ts'
import { numberToCall } from '#shared/telephone.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { given, batchOf } from '../casework/index.ts'
import { normalised } from '../members/index.ts'
import { useBarringWarning } from './barring-warning.ts'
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
  phoneHint: m('One of the two numbers is enough.', 'Wystarczy jeden z dwóch numerów.'),
  relieveTitle: m('{name} no longer supervises', '{name} przestaje nadzorować'),
  namesake: m('{name} is on this member’s list already.', '{name} jest już na liście tego członka.'),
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
  const t = useT()
  const barring = useBarringWarning([file.id])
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
      warnings={[
        barring,
        !broker &&
          file.brokers.some(({ name }) => normalised(name) === normalised(typed.name)) &&
          t(TEXT.namesake, { name: typed.name }),
      ]}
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

/** The broker joins those who supervise already. */
export function SuperviseDialog({ member, broker }: BrokerProps): ReactNode {
  const t = useT()
  const form = useForm({ phone: broker.phone, mobile: broker.mobile })
  const { id, name, bond, knfLicence } = broker
  const person = personOf({ ...broker, ...form.values })
  const supervise = { cmd: 'broker.supervise', member, id, alongside: true } as const
  const update = { cmd: 'broker.update', member, id, ...person, bond, knfLicence: knfLicence ?? undefined } as const
  const isChanged = person.phone !== broker.phone || person.mobile !== broker.mobile
  return (
    <DecisionDialog
      title={t(TEXT.superviseTitle, { name })}
      size="medium"
      confirm={COMMON.save}
      command={!numberToCall(person) ? null : isChanged ? batchOf(update, supervise) : supervise}
    >
      <Columns>
        <TextField
          label={FILE_WORDS.landline}
          hint={TEXT.phoneHint}
          type="tel"
          isRequired={!person.mobile}
          autoFocus
          {...form.field('phone')}
        />
        <TextField label={FILE_WORDS.mobile} type="tel" {...form.field('mobile')} />
      </Columns>
    </DecisionDialog>
  )
}

export function RelieveDialog({ member, broker: { id, name } }: BrokerProps): ReactNode {
  const t = useT()
  return (
    <DecisionDialog
      title={t(TEXT.relieveTitle, { name })}
      confirm={COMMON.save}
      command={{ cmd: 'broker.relieve', member, id }}
    />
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
