import { useState, type ReactNode } from 'react'
import {
  CheckboxGroupField,
  Columns,
  COMMON,
  DecisionDialog,
  EmailField,
  navigate,
  routeTo,
  TextField,
  useForm,
  useMembers,
  useT,
  type FormState,
} from '#renderer/kit/index.ts'
import type { Member, MemberDetails } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { memberWarnings } from './warnings.ts'
import { WORDS } from './words.ts'

const TEXT = {
  addTitle: m('New member', 'Nowy członek giełdy'),
  add: m('Add the member', 'Dodaj członka'),
  codeHint: m('Short, and never changed.', 'Krótki; później się go nie zmienia.'),
  admitted: m('Admitted to', 'Dopuszczenie do rynków'),
  otcHint: m('If empty, the member’s code.', 'Gdy pusty, jest nim kod członka.'),
  editTitle: m('Details of {id}', 'Dane członka {id}'),
}

type Details = Required<MemberDetails>

const BLANK: Details = {
  name: '',
  rspCode: '',
  otcCode: '',
  lei: '',
  acerCode: '',
  address: '',
  phone: '',
  fax: '',
  email: '',
}
export const DETAILS = ['name', 'rspCode', 'otcCode', 'lei', 'acerCode', 'address', 'phone', 'fax', 'email'] as const

/** Only what was changed is sent, so that the journal says just that. */
function changes(before: MemberDetails, typed: Details): Partial<MemberDetails> {
  const changed = DETAILS.filter((field) => typed[field].trim() !== (before[field] ?? ''))
  return Object.fromEntries(changed.map((field) => [field, typed[field].trim()]))
}

function DetailFields({ form, isNew }: { form: FormState<Details>; isNew?: boolean }): ReactNode {
  return (
    <>
      <TextField label={WORDS.name} isRequired autoFocus={!isNew} {...form.field('name')} />
      <Columns>
        <TextField label={WORDS.rspCode} {...form.field('rspCode')} />
        <TextField label={WORDS.otcCode} hint={TEXT.otcHint} {...form.field('otcCode')} />
      </Columns>
      <Columns>
        <TextField label={WORDS.lei} {...form.field('lei')} />
        <TextField label={WORDS.acerCode} {...form.field('acerCode')} />
      </Columns>
      <TextField label={WORDS.address} {...form.field('address')} />
      <Columns>
        <TextField label={WORDS.phone} type="tel" {...form.field('phone')} />
        <TextField label={WORDS.fax} type="tel" {...form.field('fax')} />
      </Columns>
      <EmailField label={WORDS.email} {...form.field('email')} />
    </>
  )
}

export function AddMemberDialog(): ReactNode {
  const form = useForm(BLANK)
  const [code, setCode] = useState('')
  const [markets, setMarkets] = useState<Market[]>([...MARKETS])
  const id = code.trim()
  const details = changes(BLANK, form.values)
  return (
    <DecisionDialog
      title={TEXT.addTitle}
      confirm={TEXT.add}
      command={id && details.name && markets.length > 0 ? { cmd: 'member.add', id, markets, ...details } : null}
      warnings={memberWarnings([{ id, ...details }], useMembers())}
      onDone={() => navigate(routeTo(['members', id]))}
    >
      <Columns>
        <TextField label={WORDS.code} hint={TEXT.codeHint} isRequired autoFocus value={code} onChange={setCode} />
        <CheckboxGroupField
          label={TEXT.admitted}
          layout="row"
          isRequired
          options={MARKETS.map((value) => ({ value, label: value }))}
          value={markets}
          onChange={setMarkets}
        />
      </Columns>
      <DetailFields form={form} isNew />
    </DecisionDialog>
  )
}

export function EditMemberDialog({ member }: { member: Member }): ReactNode {
  const t = useT()
  const { id } = member
  const form = useForm<Details>({ ...BLANK, ...member })
  const changed = changes(member, { ...form.values, otcCode: form.values.otcCode.trim() || id })
  return (
    <DecisionDialog
      title={t(TEXT.editTitle, { id })}
      confirm={COMMON.save}
      command={form.values.name.trim() ? { cmd: 'member.update', id, ...changed } : null}
      warnings={memberWarnings([{ id, ...changed }], useMembers())}
    >
      <DetailFields form={form} />
    </DecisionDialog>
  )
}
