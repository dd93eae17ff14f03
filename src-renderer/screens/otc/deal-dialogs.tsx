import { useState, type ReactNode } from 'react'
import {
  AccountField,
  Columns,
  COMMON,
  DecisionDialog,
  InstrumentField,
  MemberField,
  openDialog,
  PriceField,
  QuantityField,
  RadioField,
  TextField,
  useForm,
  useInstrument,
  useIsLive,
  useMember,
  useMembers,
  useNewId,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import type { DealLine } from '#shared/api/otc.ts'
import { printGrosze, type Amount } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { DealKind, Side } from '#shared/vocabulary.ts'
import { given, LABELS } from '../casework/index.ts'
import { useOtcDay } from './day.tsx'
import { ACCOUNT_LABELS, TERM_LABELS } from './words.ts'

const TEXT = {
  enter: m('Enter a deal for a member', 'Zgłoś transakcję za członka'),
  confirmEnter: m('Enter the deal', 'Zgłoś transakcję'),
  tpr: m('The exchange settles the money', 'Pieniądze rozlicza giełda'),
  tpnr: m('The parties settle the money', 'Pieniądze rozliczają strony'),
  enteredBy: m('Entered by', 'Zgłasza'),
  confirm: m('Confirm deal {id} for {member}', 'Potwierdź transakcję {id} za członka {member}'),
  confirmConfirm: m('Confirm the deal', 'Potwierdź transakcję'),
  modify: m('Change deal {id}', 'Zmień transakcję {id}'),
  confirmModify: m('Change the deal', 'Zmień transakcję'),
  withdraw: m('Request to withdraw deal {id}', 'Wniosek o wycofanie transakcji {id}'),
  confirmWithdraw: m('Record the request', 'Zapisz wniosek'),
  from: m('Who asks', 'Wnioskuje'),
}

interface Terms {
  instrument?: string
  seller?: string
  buyer?: string
  quantity?: number
  price?: Amount
}

function EnterDialog(): ReactNode {
  const id = useNewId('T')
  const form = useForm<Terms & { kind: DealKind; side: Side; account: string }>({
    kind: 'tpr',
    side: 'sell',
    account: '',
  })
  const { instrument, kind, seller, buyer, quantity, price } = form.values
  const rules = useOtcDay(useToday())?.instruments.find(({ code }) => code === instrument)
  const unit = useInstrument(instrument)?.unit
  const side = rules?.sellerEnters ? 'sell' : form.values.side
  const [member, otherId] = side === 'sell' ? [seller, buyer] : [buyer, seller]
  const other = useMember(otherId)
  const counterparty = kind === 'tpr' && rules?.tprNamesOtcCode ? other?.otcCode : other?.id
  const account = given(form.values.account)
  const isComplete = instrument && member && counterparty && quantity !== undefined && price
  return (
    <DecisionDialog
      title={TEXT.enter}
      confirm={TEXT.confirmEnter}
      command={
        isComplete
          ? { cmd: 'otc.enter', member, id, instrument, kind, side, counterparty, quantity, price, account }
          : null
      }
    >
      <InstrumentField label={COMMON.instrument} market="RPM" isRequired autoFocus {...form.field('instrument')} />
      <RadioField
        label={COMMON.kind}
        layout="row"
        options={(['tpr', 'tpnr'] as const).map((value) => ({
          value,
          label: TERMS[`trade.${value}`],
          hint: TEXT[value],
        }))}
        {...form.field('kind')}
      />
      <MemberField label={COMMON.seller} market="RPM" isRequired {...form.field('seller')} />
      <MemberField label={COMMON.buyer} market="RPM" isRequired {...form.field('buyer')} />
      <Columns>
        <QuantityField label={LABELS.quantity} unit={unit} isRequired {...form.field('quantity')} />
        <PriceField label={TERM_LABELS.price} unit={unit} isRequired {...form.field('price')} />
      </Columns>
      {rules?.sellerEnters === false && (
        <RadioField<Side>
          label={TEXT.enteredBy}
          layout="segments"
          options={[
            { value: 'sell', label: COMMON.seller },
            { value: 'buy', label: COMMON.buyer },
          ]}
          {...form.field('side')}
        />
      )}
      <AccountField label={ACCOUNT_LABELS[`${side}Account`]} member={member} {...form.field('account')} />
    </DecisionDialog>
  )
}

function ConfirmDialog({ deal: { id, enteredBy, seller, buyer, quantity, price } }: { deal: DealLine }): ReactNode {
  const member = enteredBy === 'sell' ? buyer : seller
  const [account, setAccount] = useState('')
  return (
    <DecisionDialog
      title={useT()(TEXT.confirm, { id, member })}
      confirm={TEXT.confirmConfirm}
      size="medium"
      command={{ cmd: 'otc.confirm', member, id, quantity, price: printGrosze(price), account: given(account) }}
    >
      <AccountField member={member} autoFocus value={account} onChange={setAccount} />
    </DecisionDialog>
  )
}

function ModifyDialog({ deal }: { deal: DealLine }): ReactNode {
  const { id } = deal
  const form = useForm<Terms>({ quantity: deal.quantity, price: printGrosze(deal.price) })
  const { quantity, price } = form.values
  const unit = useInstrument(deal.instrument)?.unit
  const member = deal.enteredBy === 'sell' ? deal.seller : deal.buyer
  return (
    <DecisionDialog
      title={useT()(TEXT.modify, { id })}
      size="medium"
      confirm={TEXT.confirmModify}
      command={quantity !== undefined && price ? { cmd: 'otc.modify', member, id, quantity, price } : null}
    >
      <Columns>
        <QuantityField label={LABELS.quantity} unit={unit} isRequired autoFocus {...form.field('quantity')} />
        <PriceField label={TERM_LABELS.price} unit={unit} isRequired {...form.field('price')} />
      </Columns>
    </DecisionDialog>
  )
}

/** OTC-4 */
function WithdrawDialog({ deal: { id, mayWithdraw } }: { deal: DealLine }): ReactNode {
  const isLive = useIsLive()
  const parties = useMembers().filter((member) => mayWithdraw.includes(member.id))
  const form = useForm({ member: mayWithdraw.length === 1 ? mayWithdraw[0] : undefined, ref: '' })
  const { member } = form.values
  const ref = given(form.values.ref)
  const draft = member ? ({ cmd: 'otc.withdraw', member, id, ref } as const) : null
  return (
    <DecisionDialog
      title={useT()(TEXT.withdraw, { id })}
      size="medium"
      confirm={TEXT.confirmWithdraw}
      command={isLive && !ref ? null : draft}
      draft={draft}
    >
      <RadioField
        label={TEXT.from}
        isRequired
        autoFocus
        options={parties.map((party) => ({ value: party.id, label: party.name || party.id }))}
        {...form.field('member')}
      />
      <TextField label={LABELS.letter} isRequired={isLive} {...form.field('ref')} />
    </DecisionDialog>
  )
}

export const openEnter = (): void => openDialog(<EnterDialog />)
export const openConfirm = (deal: DealLine): void => openDialog(<ConfirmDialog deal={deal} />)
export const openModify = (deal: DealLine): void => openDialog(<ModifyDialog deal={deal} />)
export const openWithdraw = (deal: DealLine): void => openDialog(<WithdrawDialog deal={deal} />)
