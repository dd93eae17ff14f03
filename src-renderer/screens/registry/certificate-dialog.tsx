import type { ReactNode } from 'react'
import {
  Columns,
  COMMON,
  DateField,
  DecisionDialog,
  MemberField,
  openDialog,
  QuantityField,
  SelectField,
  TextField,
  useForm,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { accountHistoryView } from '#shared/api/registry.ts'
import { CERTIFICATE_KINDS, type Certificate, type CertificateKind } from '#shared/records/registry.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { LABELS, VoidingDialog } from '../casework/index.ts'
import { useCertificateWarnings } from './certificate-warnings.ts'

export const KINDS: Record<CertificateKind, Message> = {
  'efficiency-2011': m('Energy efficiency, act of 2011', 'Efektywność energetyczna, ustawa z 2011 r.'),
  'efficiency-2016': m(
    'Energy efficiency, art. 20 of the act of 2016',
    'Efektywność energetyczna, art. 20 ustawy z 2016 r.',
  ),
  'efficiency-transitional': m(
    'Energy efficiency, art. 57(2) of the act of 2016',
    'Efektywność energetyczna, art. 57 ust. 2 ustawy z 2016 r.',
  ),
  renewable: m('Renewable energy', 'Energia ze źródeł odnawialnych'),
  'agricultural-biogas': m('Agricultural biogas', 'Energia z biogazu rolniczego'),
}

export const CERTIFICATE_LABELS = {
  number: m('Certificate number', 'Numer świadectwa'),
  owner: m('Owner', 'Właściciel'),
  issuedOn: m('Issued on', 'Data wydania'),
}

const TEXT = {
  void: m('Void the entry of certificate {id}', 'Unieważnij wpis świadectwa {id}'),
  confirmVoid: m('Void the entry', 'Unieważnij wpis'),
  replaced: m(
    'The clearing house’s figure of {at} has replaced the holding since. Go on only if that figure counted these rights.',
    'Po wpisie stan konta zastąpiły dane Izby z {at}. Unieważnij tylko wtedy, gdy obejmowały one te prawa.',
  ),
  title: m('Enter a certificate in the registry', 'Wpisz świadectwo do rejestru'),
  confirm: m('Enter the certificate', 'Wpisz świadectwo'),
  done: m('The certificate is in the registry.', 'Świadectwo wpisano do rejestru.'),
  kindHint: m('The instrument follows from this and the dates.', 'Z rodzaju i dat wynika instrument.'),
  productionStart: m('Production began on', 'Początek okresu wytwarzania'),
}

interface Typed {
  id: string
  owner?: string
  kind?: CertificateKind
  issuedOn?: IsoDate
  productionStart?: IsoDate
  quantity?: number
}

/** REG-1 */
function CertificateDialog(): ReactNode {
  const form = useForm<Typed>({ id: '' })
  const { owner, kind, issuedOn, quantity } = form.values
  const id = form.values.id.trim()
  const isOfOrigin = kind === 'renewable' || kind === 'agricultural-biogas'
  const productionStart = isOfOrigin ? form.values.productionStart : undefined
  const unit = kind && (isOfOrigin ? 'MWh' : 'toe')
  const isComplete = id && owner && kind && issuedOn && quantity !== undefined && (productionStart || !isOfOrigin)
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      done={TEXT.done}
      warnings={useCertificateWarnings({ id, owner, kind, issuedOn, productionStart, quantity }, unit)}
      command={isComplete ? { cmd: 'certificate.enter', id, owner, kind, issuedOn, productionStart, quantity } : null}
    >
      <TextField label={CERTIFICATE_LABELS.number} isRequired autoFocus {...form.field('id')} />
      <MemberField label={CERTIFICATE_LABELS.owner} isRequired {...form.field('owner')} />
      <SelectField
        label={COMMON.kind}
        hint={TEXT.kindHint}
        options={CERTIFICATE_KINDS.map((value) => ({ value, label: KINDS[value] }))}
        isRequired
        {...form.field('kind')}
      />
      <Columns>
        <DateField label={CERTIFICATE_LABELS.issuedOn} isRequired {...form.field('issuedOn')} />
        {isOfOrigin && <DateField label={TEXT.productionStart} isRequired {...form.field('productionStart')} />}
      </Columns>
      <QuantityField label={LABELS.quantity} unit={unit} isRequired {...form.field('quantity')} />
    </DecisionDialog>
  )
}

/** COR-3 */
function VoidDialog({ certificate: { id, owner, instrument } }: { certificate: Certificate }): ReactNode {
  const t = useT()
  const history = useView(accountHistoryView, { member: owner, year: Number(useToday().slice(0, 4)) })
  const latest = history?.find(
    ({ kind, ref, ...entry }) =>
      entry.instrument === instrument && (kind === 'figure' || (kind === 'certificate' && ref === id)),
  )
  return (
    <VoidingDialog
      title={t(TEXT.void, { id })}
      confirm={TEXT.confirmVoid}
      command={(reason) => ({ cmd: 'certificate.void', id, reason })}
      warnings={[latest?.kind === 'figure' && t(TEXT.replaced, { at: { dateTime: latest.at } })]}
    />
  )
}

export const openVoidCertificate = (certificate: Certificate): void =>
  openDialog(<VoidDialog certificate={certificate} />)
export const openCertificate = (): void => openDialog(<CertificateDialog />)
