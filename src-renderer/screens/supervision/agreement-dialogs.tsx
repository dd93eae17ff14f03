import { useState, type ReactNode } from 'react'
import {
  CheckboxGroupField,
  Columns,
  COMMON,
  DateField,
  DecisionDialog,
  MemberField,
  PercentField,
  PriceField,
  QuantityField,
  TextField,
  useForm,
  useListedInstruments,
  useT,
} from '#renderer/kit/index.ts'
import { readGrosze } from '#shared/money.ts'
import { percentage } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import {} from '../membership/index.ts'
import { WORDS } from './words.ts'
import { DecidedAtField } from '../casework/index.ts'

const TEXT = {
  signTitle: m('Agreement with a market maker', 'Umowa z animatorem rynku'),
  presenceHint: m('Of continuous trading that is not suspended.', 'Z czasu notowań ciągłych, bez zawieszeń.'),
  signedAt: m('Signed at', 'Godzina zawarcia'),
  givenAt: m('Notice given at', 'Godzina wypowiedzenia'),
  wideSpread: m(
    'A spread of {spread} PLN is over a tenth of the contract’s first reference price.',
    'Rozpiętość {spread} PLN to ponad jedna dziesiąta pierwszego kursu odniesienia kontraktu.',
  ),
  smallShare: m(
    'The market maker would quote for only {share} of a session.',
    'Animator kwotowałby tylko przez {share} sesji.',
  ),
  sign: m('Record the agreement', 'Zapisz umowę'),
  confirmTitle: m('Agreement {number}: the accounts are open', 'Umowa {number}: konta są otwarte'),
  confirm: m('Record the confirmation', 'Zapisz potwierdzenie'),
  noticeTitle: m('Give notice on agreement {number}', 'Wypowiedzenie umowy {number}'),
  reason: m('Reason (optional)', 'Przyczyna (opcjonalnie)'),
  notice: m('Record the notice', 'Zapisz wypowiedzenie'),
}

/** Of the contract's price. */
const WIDE_SPREAD = 0.1
/** In hundredths of a percent: 0.7 may have been typed for 70. */
const SMALL_SHARE = 10_00

interface Terms {
  member?: string
  instruments: string[]
  minQuantity?: number
  maxSpread?: string
  presence?: string
  decidedAt?: string
}

export function SignDialog(given: { member?: string }): ReactNode {
  const form = useForm<Terms>({ member: given.member, instruments: [] })
  const { member, instruments, minQuantity, maxSpread, presence, decidedAt } = form.values
  const t = useT()
  const listed = useListedInstruments('RIF')
  const contracts = listed.map(({ code }) => ({ value: code, label: code }))
  const spread = readGrosze(maxSpread ?? '') ?? 0
  const isWide = listed.some(
    ({ code, contract }) =>
      contract && instruments.includes(code) && spread > contract.firstReferencePrice * WIDE_SPREAD,
  )
  const share = readGrosze(presence ?? '') ?? SMALL_SHARE
  const isComplete = member && instruments.length > 0 && minQuantity !== undefined && maxSpread && presence
  return (
    <DecisionDialog
      title={TEXT.signTitle}
      confirm={TEXT.sign}
      command={
        isComplete
          ? { cmd: 'marketmaker.sign', member, instruments, minQuantity, maxSpread, presence, decidedAt }
          : null
      }
      warnings={[
        isWide && t(TEXT.wideSpread, { spread: { money: spread } }),
        share < SMALL_SHARE && t(TEXT.smallShare, { share: percentage(share) }),
      ]}
    >
      <MemberField label={COMMON.member} market="RIF" isRequired autoFocus={!given.member} {...form.field('member')} />
      <CheckboxGroupField
        label={COMMON.contracts}
        layout="row"
        isRequired
        options={contracts}
        {...form.field('instruments')}
      />
      <Columns>
        <QuantityField label={WORDS.minQuantity} unit="contract" isRequired {...form.field('minQuantity')} />
        <PriceField label={WORDS.maxSpread} unit="contract" isRequired {...form.field('maxSpread')} />
      </Columns>
      <PercentField label={WORDS.presence} hint={TEXT.presenceHint} isRequired {...form.field('presence')} />
      <DecidedAtField label={TEXT.signedAt} {...form.field('decidedAt')} />
    </DecisionDialog>
  )
}

export function ConfirmDialog({ number }: { number: number }): ReactNode {
  const title = useT()(TEXT.confirmTitle, { number })
  return (
    <DecisionDialog
      title={title}
      confirm={TEXT.confirm}
      by="clearing"
      command={{ cmd: 'marketmaker.confirm', agreement: number }}
    />
  )
}

export function TerminateDialog({ number }: { number: number }): ReactNode {
  const t = useT()
  const [lastDay, setLastDay] = useState<string>()
  const [reason, setReason] = useState('')
  const [decidedAt, setGivenAt] = useState<string>()
  return (
    <DecisionDialog
      title={t(TEXT.noticeTitle, { number })}
      size="medium"
      confirm={TEXT.notice}
      danger
      command={
        lastDay
          ? { cmd: 'marketmaker.terminate', agreement: number, lastDay, reason: reason.trim() || undefined, decidedAt }
          : null
      }
    >
      <DateField label={COMMON.lastDay} isRequired autoFocus value={lastDay} onChange={setLastDay} />
      <TextField label={TEXT.reason} value={reason} onChange={setReason} />
      <DecidedAtField label={TEXT.givenAt} value={decidedAt} onChange={setGivenAt} />
    </DecisionDialog>
  )
}
