import { Pencil, Plus, Trash2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  Columns,
  COMMON,
  DecisionDialog,
  EmailAddress,
  Facts,
  openDialog,
  Panel,
  RadioField,
  Row,
  Stack,
  TextField,
  useForm,
  useT,
} from '#renderer/kit/index.ts'
import type { ListedPerson, MemberFile } from '#shared/records/membership.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { batchOf } from '../casework/index.ts'
import { ACCOUNTS } from './application-dialogs.tsx'
import { NOBODY, PersonFields } from './person-fields.tsx'
import { nonBreaking } from './whom-to-call.tsx'
import { FIRM_OPTIONS } from './words.ts'

const TEXT = {
  title: m('The firm', 'Podmiot'),
  representatives: m('Representatives…', 'Reprezentanci…'),
  contactPersons: m('Contact persons…', 'Osoby do kontaktu…'),
  add: m('Add a person', 'Dodaj osobę'),
  remove: m('Remove this person', 'Usuń tę osobę'),
  person: m('Person {number}', 'Osoba {number}'),
}

const TEXTS = ['shortName', 'vat', 'regon', 'website', 'postalAddress'] as const
const LISTS = ['representatives', 'contactPersons'] as const

function ParticularsDialog({ file: { id: member, firm: before, particulars } }: { file: MemberFile }): ReactNode {
  const form = useForm(particulars)
  const [firm, setFirm] = useState(before)
  const typed = Object.fromEntries(TEXTS.map((field) => [field, form.values[field].trim()]))
  const describe = { cmd: 'member.describe', member, ...typed } as const
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={COMMON.save}
      command={firm === before ? describe : batchOf({ cmd: 'member.classify', member, firm }, describe)}
    >
      <RadioField label={FILE_WORDS.firm} options={FIRM_OPTIONS} autoFocus value={firm} onChange={setFirm} />
      {TEXTS.map((field) => (
        <TextField key={field} label={FILE_WORDS[field]} {...form.field(field)} />
      ))}
    </DecisionDialog>
  )
}

function PeopleDialog({ file, list }: { file: MemberFile; list: (typeof LISTS)[number] }): ReactNode {
  const t = useT()
  const saved = file.particulars[list]
  const [people, setPeople] = useState<ListedPerson[]>(saved.length > 0 ? saved : [NOBODY])
  const isNamed = people.every(({ name }) => name.trim())
  return (
    <DecisionDialog
      title={FILE_WORDS[list]}
      confirm={COMMON.save}
      command={isNamed ? { cmd: 'member.describe', member: file.id, [list]: people } : null}
    >
      {people.map((person, index) => (
        <fieldset key={index} className="field">
          <legend className="eyebrow">{t(TEXT.person, { number: index + 1 })}</legend>
          <Stack tight>
            <PersonFields
              value={person}
              withContacts={list === 'contactPersons'}
              onChange={(changed) => setPeople(people.with(index, changed))}
            />
            <Row align="end">
              <Button
                small
                variant="quiet"
                icon={Trash2}
                label={TEXT.remove}
                onPress={() => setPeople(people.toSpliced(index, 1))}
              />
            </Row>
          </Stack>
        </fieldset>
      ))}
      <Row>
        <Button icon={Plus} label={TEXT.add} onPress={() => setPeople([...people, NOBODY])} />
      </Row>
    </DecisionDialog>
  )
}

/** What annex 1 asks beyond a member's details. */
export function Particulars({ file }: { file: MemberFile }): ReactNode {
  const t = useT()
  const { firm, scope, particulars } = file
  const actions = (
    <>
      {LISTS.map((list) => (
        <Button
          key={list}
          small
          writes
          label={TEXT[list]}
          onPress={() => openDialog(<PeopleDialog file={file} list={list} />)}
        />
      ))}
      <Button
        small
        icon={Pencil}
        writes
        label={COMMON.change}
        onPress={() => openDialog(<ParticularsDialog file={file} />)}
      />
    </>
  )
  const people = LISTS.map((list) => ({
    label: FILE_WORDS[list],
    value:
      particulars[list].length === 0
        ? null
        : particulars[list].map(({ name, role, phone, mobile, email }, index) => (
            <div key={index}>
              {[name, role, nonBreaking(phone), nonBreaking(mobile)].filter(Boolean).join(', ')}
              {email && ', '}
              <EmailAddress email={email} />
            </div>
          )),
  }))
  return (
    <Panel title={TEXT.title} actions={actions}>
      <Columns>
        <Facts facts={TEXTS.map((field) => ({ label: FILE_WORDS[field], value: particulars[field] || null }))} />
        <Facts
          facts={[
            { label: FILE_WORDS.firm, value: t.title(`firm.${firm}`) },
            scope && {
              label: FILE_WORDS.scope,
              value: ACCOUNTS.filter((account) => scope[account]).map((account) => (
                <div key={account}>{t(FILE_WORDS[account])}</div>
              )),
            },
            ...people,
          ]}
        />
      </Columns>
    </Panel>
  )
}
