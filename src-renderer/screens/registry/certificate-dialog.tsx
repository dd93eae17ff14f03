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
} from '#renderer/kit/index.ts'
import { CERTIFICATE_KINDS, type CertificateKind } from '#shared/records/registry.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { LABELS } from '../casework/labels.ts'
import { ForGood } from './for-good.tsx'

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
  final: m(
    'Check it against the certificate: an entry cannot be taken back.',
    'Porównaj ze świadectwem: wpisu nie można cofnąć.',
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
  const isComplete = id && owner && kind && issuedOn && quantity !== undefined && (productionStart || !isOfOrigin)
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      done={TEXT.done}
      consequence={(events) => <ForGood events={events} says={TEXT.final} />}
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
      <QuantityField
        label={LABELS.quantity}
        unit={kind && (isOfOrigin ? 'MWh' : 'toe')}
        isRequired
        {...form.field('quantity')}
      />
    </DecisionDialog>
  )
}

export const openCertificate = (): void => openDialog(<CertificateDialog />)
