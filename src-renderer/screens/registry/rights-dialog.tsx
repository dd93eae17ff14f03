import type { ReactNode } from 'react'
import {
  Button,
  Columns,
  COMMON,
  DecisionDialog,
  InstrumentField,
  MemberField,
  openDialog,
  QuantityField,
  ReasonDialog,
  Row,
  TextField,
  useForm,
  useInstrument,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { accountsView, type Account } from '#shared/api/registry.ts'
import { m } from '#shared/text/message.ts'
import { given, LABELS } from '../casework/index.ts'
import { Irreversible } from './irreversible.tsx'

const STEPS = {
  block: {
    title: m('Block rights for redemption', 'Zablokuj prawa do umorzenia'),
    confirm: m('Block the rights', 'Zablokuj prawa'),
  },
  unblock: { title: m('Unblock rights', 'Odblokuj prawa'), confirm: m('Unblock the rights', 'Odblokuj prawa') },
  redeem: {
    title: m('Redeem blocked rights', 'Umórz zablokowane prawa'),
    confirm: m('Redeem the rights', 'Umórz prawa'),
  },
}

const TEXT = {
  free: m('All that is free: {most}', 'Wszystkie wolne: {most}'),
  blocked: m('All that is blocked: {most}', 'Wszystkie zablokowane: {most}'),
  ref: m('The request’s or decision’s reference', 'Numer wniosku lub decyzji'),
  final: m('Redeemed rights cease to exist. This cannot be undone.', 'Umorzone prawa wygasają. Tego nie można cofnąć.'),
}

type Step = keyof typeof STEPS
type Named = Pick<Account, 'member' | 'instrument'>

/** REG-1 */
function RightsDialog({ step, account }: { step: Step; account?: Named }): ReactNode {
  const t = useT()
  const form = useForm<Partial<Named> & { quantity?: number; ref: string }>({ ...account, ref: '' })
  const { member, instrument, quantity } = form.values
  const unit = useInstrument(instrument)?.unit
  const own = useView(accountsView, member ? { member } : null)?.find((each) => each.instrument === instrument)
  const most = (step === 'block' ? own?.free : own?.blocked) ?? 0
  const rights =
    member && instrument && quantity !== undefined
      ? { member, instrument, quantity, ref: given(form.values.ref) }
      : null
  const fields = (
    <>
      <Columns template="3fr 2fr">
        <MemberField label={COMMON.member} isRequired autoFocus={!account} {...form.field('member')} />
        <InstrumentField label={COMMON.instrument} market="RPM" expiredToo isRequired {...form.field('instrument')} />
      </Columns>
      <QuantityField
        label={LABELS.quantity}
        unit={unit}
        isRequired
        autoFocus={Boolean(account)}
        {...form.field('quantity')}
      />
      {most > 0 && unit && (
        <Row>
          <Button
            small
            label={t(step === 'block' ? TEXT.free : TEXT.blocked, { most: { quantity: most, unit } })}
            onPress={() => form.set({ quantity: most })}
          />
        </Row>
      )}
      <TextField label={TEXT.ref} {...form.field('ref')} />
    </>
  )
  return step === 'unblock' ? (
    <ReasonDialog
      {...STEPS.unblock}
      size="medium"
      reasonLast
      command={(reason) => rights && { cmd: 'rights.unblock', ...rights, reason }}
    >
      {fields}
    </ReasonDialog>
  ) : (
    <DecisionDialog
      {...STEPS[step]}
      size="medium"
      danger={step === 'redeem'}
      consequence={step === 'redeem' ? (events) => <Irreversible events={events} says={TEXT.final} /> : undefined}
      command={rights && { cmd: `rights.${step}`, ...rights }}
    >
      {fields}
    </DecisionDialog>
  )
}

export const openRights = (step: Step, account?: Named): void =>
  openDialog(<RightsDialog step={step} account={account} />)
