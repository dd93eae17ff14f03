import { useState, type ReactNode } from 'react'
import {
  CheckboxGroupField,
  Columns,
  DateField,
  DecisionDialog,
  EmailField,
  navigate,
  RadioField,
  ReasonDialog,
  routeTo,
  TextField,
  useForm,
  useMembers,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import type { ApplicationKind, FirmKind, MemberFile } from '#shared/records/membership.ts'
import type { Member } from '#shared/records/venue.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { DecidedAtField, given, LABELS, batchOf } from '../casework/index.ts'
import { MEMBER_WORDS, memberWarnings } from '../members/index.ts'
import { FIRM_OPTIONS, WORDS } from './words.ts'

const TEXT = {
  applyTitle: m('Application for membership (annex 1)', 'Wniosek o członkostwo (załącznik nr 1)'),
  codeHint: m('A member of the RPM applies from its own page.', 'Wniosek członka RPM zapisuje się na jego stronie.'),
  admissionTitle: m(
    'Application for admission or a change of scope (annex 2)',
    'Wniosek o dopuszczenie lub zmianę zakresu (załącznik nr 2)',
  ),
  pastSession: m('The proposed first session, {date}, has passed.', 'Proponowana pierwsza sesja, {date}, już minęła.'),
  sameScope: m('The member has this very scope already.', 'Członek ma już właśnie taki zakres działalności.'),
  approveTitle: m('The Board approves the application', 'Zarząd przyjmuje wniosek'),
  refuseTitle: m('The Board refuses the application', 'Zarząd odrzuca wniosek'),
  resolution: m('Record the resolution', 'Zapisz uchwałę'),
  rpmTitle: m('Admission to the RPM', 'Dopuszczenie do RPM'),
  admit: m('Admit', 'Dopuść'),
}

export const membershipOf = (member: string): string => routeTo(['members', member], { tab: 'membership' })
export const brokersOf = (member: string): string => routeTo(['members', member], { tab: 'brokers' })

/** For a firm that the venue does not know yet. */
export function NewApplicantDialog(): ReactNode {
  const form = useForm({ id: '', name: '', address: '', phone: '', fax: '', email: '' })
  const [firm, setFirm] = useState<FirmKind>('investment-firm')
  const [decidedAt, setReceivedAt] = useState<string>()
  const id = form.values.id.trim()
  const name = form.values.name.trim()
  return (
    <DecisionDialog
      title={TEXT.applyTitle}
      confirm={WORDS.record}
      command={id && name ? { cmd: 'membership.apply', ...form.values, id, name, firm, decidedAt } : null}
      warnings={memberWarnings([{ id, name }], useMembers())}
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
      <EmailField label={MEMBER_WORDS.email} {...form.field('email')} />
      <DecidedAtField label={LABELS.receivedAt} value={decidedAt} onChange={setReceivedAt} />
    </DecisionDialog>
  )
}

export function ApplyDialog({ file }: { file: MemberFile }): ReactNode {
  const [firm, setFirm] = useState(file.firm)
  const [decidedAt, setReceivedAt] = useState<string>()
  return (
    <DecisionDialog
      title={TEXT.applyTitle}
      size="medium"
      confirm={WORDS.record}
      command={{ cmd: 'membership.apply', id: file.id, firm, decidedAt }}
    >
      <RadioField label={FILE_WORDS.firm} options={FIRM_OPTIONS} autoFocus value={firm} onChange={setFirm} />
      <DecidedAtField label={LABELS.receivedAt} value={decidedAt} onChange={setReceivedAt} />
    </DecisionDialog>
  )
}

export const ACCOUNTS = ['ownAccount', 'clientAccount'] as const

export function AdmissionDialog({ file }: { file: MemberFile }): ReactNode {
  const [accounts, setAccounts] = useState(ACCOUNTS.filter((account) => file.scope?.[account]))
  const [firstSession, setFirstSession] = useState<string>()
  const [decidedAt, setReceivedAt] = useState<string>()
  const [t, today] = [useT(), useToday()]
  const scope = { ownAccount: accounts.includes('ownAccount'), clientAccount: accounts.includes('clientAccount') }
  return (
    <DecisionDialog
      title={TEXT.admissionTitle}
      size="medium"
      confirm={WORDS.record}
      command={
        firstSession && accounts.length > 0
          ? { cmd: 'admission.apply', member: file.id, ...scope, firstSession, decidedAt }
          : null
      }
      warnings={[
        firstSession !== undefined && firstSession < today && t(TEXT.pastSession, { date: { date: firstSession } }),
        ACCOUNTS.every((account) => file.scope?.[account] === scope[account]) && TEXT.sameScope,
      ]}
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
      <DecidedAtField label={LABELS.receivedAt} value={decidedAt} onChange={setReceivedAt} />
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
      command={!code ? null : code === rspCode ? admit : batchOf({ cmd: 'member.update', id, rspCode: code }, admit)}
      warnings={memberWarnings([{ id, rspCode: code }], useMembers())}
    >
      <TextField label={MEMBER_WORDS.rspCode} isRequired autoFocus value={typed} onChange={setTyped} />
    </DecisionDialog>
  )
}
