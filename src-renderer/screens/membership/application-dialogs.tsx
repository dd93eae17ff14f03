import { useState, type ReactNode } from 'react'
import {
  CheckboxGroupField,
  Columns,
  DateField,
  DecisionDialog,
  navigate,
  RadioField,
  ReasonDialog,
  routeTo,
  TextField,
  useForm,
} from '#renderer/kit/index.ts'
import type { ApplicationKind, FirmKind, MemberFile } from '#shared/records/membership.ts'
import type { Member } from '#shared/records/venue.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { given, together } from '../casework/commands.ts'
import { WORDS as MEMBER_WORDS } from '../members/words.ts'
import { FIRM_OPTIONS, WORDS } from './words.ts'

const TEXT = {
  applyTitle: m('Application for membership (annex 1)', 'Wniosek o członkostwo (załącznik nr 1)'),
  codeHint: m('A member of the RPM applies from its own page.', 'Wniosek członka RPM zapisuje się na jego stronie.'),
  admissionTitle: m(
    'Application for admission or a change of scope (annex 2)',
    'Wniosek o dopuszczenie lub zmianę zakresu (załącznik nr 2)',
  ),
  approveTitle: m('The Board approves the application', 'Zarząd przyjmuje wniosek'),
  refuseTitle: m('The Board refuses the application', 'Zarząd odrzuca wniosek'),
  resolution: m('Record the resolution', 'Zapisz uchwałę'),
  rpmTitle: m('Admission to the RPM', 'Dopuszczenie do RPM'),
  admit: m('Admit', 'Dopuść'),
}

export const membershipOf = (member: string): string => routeTo(['members', member], { tab: 'membership' })

/** For a firm that the venue does not know yet. */
export function NewApplicantDialog(): ReactNode {
  const form = useForm({ id: '', name: '', address: '', phone: '', fax: '', email: '' })
  const [firm, setFirm] = useState<FirmKind>('investment-firm')
  const id = form.values.id.trim()
  const name = form.values.name.trim()
  return (
    <DecisionDialog
      title={TEXT.applyTitle}
      confirm={WORDS.record}
      command={id && name ? { cmd: 'membership.apply', ...form.values, id, name, firm } : null}
      onDone={() => navigate(membershipOf(id))}
    >
      <TextField label={MEMBER_WORDS.code} hint={TEXT.codeHint} isRequired autoFocus {...form.field('id')} />
      <TextField label={MEMBER_WORDS.name} isRequired {...form.field('name')} />
      <RadioField label={FILE_WORDS.firm} options={FIRM_OPTIONS} value={firm} onChange={setFirm} />
      <TextField label={MEMBER_WORDS.address} {...form.field('address')} />
      <Columns>
        <TextField label={MEMBER_WORDS.phone} type="tel" {...form.field('phone')} />
        <TextField label={MEMBER_WORDS.fax} type="tel" {...form.field('fax')} />
      </Columns>
      <TextField label={MEMBER_WORDS.email} {...form.field('email')} />
    </DecisionDialog>
  )
}

export function ApplyDialog({ file }: { file: MemberFile }): ReactNode {
  const [firm, setFirm] = useState(file.firm)
  return (
    <DecisionDialog
      title={TEXT.applyTitle}
      size="medium"
      confirm={WORDS.record}
      command={{ cmd: 'membership.apply', id: file.id, firm }}
    >
      <RadioField label={FILE_WORDS.firm} options={FIRM_OPTIONS} autoFocus value={firm} onChange={setFirm} />
    </DecisionDialog>
  )
}

export const ACCOUNTS = ['ownAccount', 'clientAccount'] as const

export function AdmissionDialog({ file }: { file: MemberFile }): ReactNode {
  const [accounts, setAccounts] = useState(ACCOUNTS.filter((account) => file.scope?.[account]))
  const [firstSession, setFirstSession] = useState<string>()
  const scope = { ownAccount: accounts.includes('ownAccount'), clientAccount: accounts.includes('clientAccount') }
  return (
    <DecisionDialog
      title={TEXT.admissionTitle}
      size="medium"
      confirm={WORDS.record}
      command={
        firstSession && accounts.length > 0 ? { cmd: 'admission.apply', member: file.id, ...scope, firstSession } : null
      }
    >
      <CheckboxGroupField
        label={FILE_WORDS.scope}
        isRequired
        autoFocus
        options={ACCOUNTS.map((value) => ({ value, label: FILE_WORDS[value] }))}
        value={accounts}
        onChange={setAccounts}
      />
      <DateField label={FILE_WORDS.firstSession} isRequired value={firstSession} onChange={setFirstSession} />
    </DecisionDialog>
  )
}

interface ResolutionProps {
  member: string
  application: ApplicationKind
  approve: boolean
}

export function ResolutionDialog(decision: ResolutionProps): ReactNode {
  const command = { cmd: 'application.decide', ...decision } as const
  const shared = { by: 'board', confirm: TEXT.resolution } as const
  if (decision.approve) return <DecisionDialog {...shared} title={TEXT.approveTitle} command={command} />
  return <ReasonDialog {...shared} title={TEXT.refuseTitle} danger command={(reason) => ({ ...command, reason })} />
}

/** MEM-1. Only a member of the registry is admitted, so its code there is asked for on the way. */
export function RpmDialog({ member: { id, rspCode } }: { member: Member }): ReactNode {
  const [typed, setTyped] = useState(rspCode)
  const code = given(typed)
  const admit = { cmd: 'member.admit', member: id } as const
  return (
    <DecisionDialog
      title={TEXT.rpmTitle}
      size="medium"
      confirm={TEXT.admit}
      command={!code ? null : code === rspCode ? admit : together({ cmd: 'member.update', id, rspCode: code }, admit)}
    >
      <TextField label={MEMBER_WORDS.rspCode} isRequired autoFocus value={typed} onChange={setTyped} />
    </DecisionDialog>
  )
}
