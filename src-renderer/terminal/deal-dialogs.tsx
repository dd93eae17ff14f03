import { useState, type ReactNode } from 'react'
import { asAmended } from '#shared/amendments/words.ts'
import { counterpartiesMethod, type OwnDeal, type TerminalListing } from '#shared/api/terminal.ts'
import { ACCOUNT } from '#shared/text/accounts.ts'
import { m } from '#shared/text/message.ts'
import { SIDES, type DealKind, type Side } from '#shared/vocabulary.ts'
import {
  AccountChoice,
  Columns,
  ComboField,
  COMMON,
  Facts,
  Money,
  PriceField,
  Quantity,
  QuantityField,
  RadioField,
  request,
  SelectField,
  SideLabel,
  TextField,
  useFetched,
  useForm,
  useNewId,
  useRules,
  useT,
  type ComboOption,
} from '../kit/index.ts'
import { CommandDialog } from './commands.tsx'
import { useOwnAccounts, useUnitOf } from './venue.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('New OTC deal', 'Nowa transakcja pozasesyjna'),
  enter: m('Enter the deal', 'Zgłoś transakcję'),
  entered: m('The deal is entered, and waits for the other party.', 'Transakcję zgłoszono; czeka na drugą stronę.'),
  tpr: m('TPR: paid through the exchange', 'TPR: rozliczana przez giełdę'),
  tpnr: m('TPNR: paid between the parties', 'TPNR: rozliczana między stronami'),
  code: m('The counterparty’s OTC code', 'Kod OTC kontrahenta'),
  codeHint: m('The counterparty gives it to you.', 'Podaje go kontrahent.'),
  sellerEnters: m('Under this rulebook the seller enters a deal.', 'W tym regulaminie transakcję zgłasza sprzedający.'),
  minimum: m(
    'at least {least}{amended}, unless the Board has waived that',
    'co najmniej {least}{amended}, chyba że Zarząd zgodził się na mniej',
  ),
  changeTitle: m('Change deal {id}', 'Zmiana transakcji {id}'),
  change: m('Change the deal', 'Zmień transakcję'),
  changed: m('The deal is changed.', 'Transakcja została zmieniona.'),
  confirmTitle: m('Confirm deal {id}', 'Potwierdzenie transakcji {id}'),
  confirm: m('Confirm the deal', 'Potwierdź transakcję'),
  confirmed: m('The deal is confirmed, and waits for the acceptance.', 'Transakcję potwierdzono; czeka na akceptację.'),
  withdrawTitle: m('Withdraw deal {id}', 'Wycofanie transakcji {id}'),
  withdraw: m('Withdraw the deal', 'Wycofaj transakcję'),
  withdrawn: m('Your withdrawal is recorded.', 'Zapisano Twoje wycofanie.'),
  yourSide: m('Your side', 'Twoja strona'),
}

async function askCounterparties(): Promise<ComboOption[]> {
  const members = await request(counterpartiesMethod, {})
  return members.map(({ id, name }) => ({ value: id, label: name || id, detail: id }))
}

interface Entry {
  instrument?: string
  kind: DealKind
  side: Side
  member?: string
  code: string
  account: string
  quantity?: number
  price?: string
}

export function EnterDialog({ listings, first }: { listings: TerminalListing[]; first?: string }): ReactNode {
  const t = useT()
  const id = useNewId('T')
  const members = useFetched(askCounterparties)
  const form = useForm<Entry>({ instrument: first, kind: 'tpr', side: 'sell', code: '', account: '' })
  const account = form.values.account.trim() || undefined
  const { kind, quantity, price } = form.values
  const { code: instrument, unit, otc, rulebook } = listings.find(({ code }) => code === form.values.instrument) ?? {}
  const rules = useRules()
  const amended = asAmended(rulebook && rules[rulebook].otcMinimum)
  const onlySells = otc?.enteredBy === 'seller'
  const side = onlySells ? 'sell' : form.values.side
  const byCode = kind === 'tpr' && otc?.tprNamesOtcCode
  const counterparty = byCode ? form.values.code.trim() : form.values.member
  const least = unit && otc && otc.minimumQuantity > 1 ? { quantity: otc.minimumQuantity, unit } : undefined
  const isWhole = instrument && counterparty && quantity !== undefined && price !== undefined
  return (
    <CommandDialog
      title={TEXT.title}
      confirm={TEXT.enter}
      done={TEXT.entered}
      command={
        isWhole ? { cmd: 'otc.enter', id, instrument, kind, side, counterparty, quantity, price, account } : null
      }
    >
      <Columns>
        <SelectField
          label={COMMON.instrument}
          options={listings.map(({ code }) => ({ value: code, label: code }))}
          isRequired
          autoFocus
          {...form.field('instrument')}
        />
        <RadioField
          label={TEXT.yourSide}
          layout="segments"
          options={SIDES.map((value) => ({
            value,
            label: t.title(`side.${value}`),
            isDisabled: onlySells && value === 'buy',
          }))}
          hint={onlySells ? TEXT.sellerEnters : undefined}
          {...form.field('side')}
          value={side}
        />
      </Columns>
      <RadioField
        label={COMMON.kind}
        layout="row"
        options={(['tpr', 'tpnr'] as const).map((value) => ({ value, label: TEXT[value] }))}
        {...form.field('kind')}
      />
      {byCode ? (
        <TextField label={TEXT.code} hint={TEXT.codeHint} isRequired {...form.field('code')} />
      ) : (
        <ComboField
          label={WORDS.counterparty}
          options={members.data ?? []}
          error={members.problem}
          isRequired
          {...form.field('member')}
        />
      )}
      <Columns>
        <QuantityField
          label={COMMON.quantity}
          unit={unit}
          hint={least && t(TEXT.minimum, { least, amended })}
          isRequired
          {...form.field('quantity')}
        />
        <PriceField label={WORDS.dealPrice} unit={unit} isRequired {...form.field('price')} />
      </Columns>
      <AccountChoice accounts={useOwnAccounts()} {...form.field('account')} />
    </CommandDialog>
  )
}

export function ChangeDialog({
  deal: { id, instrument, side, counterparty, quantity, price },
}: {
  deal: OwnDeal
}): ReactNode {
  const t = useT()
  const unit = useUnitOf()(instrument)
  const form = useForm<{ quantity?: number; price?: string }>({ quantity, price })
  const command = { cmd: 'otc.modify', id, ...form.values } as const
  return (
    <CommandDialog title={t(TEXT.changeTitle, { id })} confirm={TEXT.change} done={TEXT.changed} command={command}>
      <p>
        <strong>{instrument}</strong> <SideLabel side={side} /> · {counterparty}
      </p>
      <Columns>
        <QuantityField label={COMMON.quantity} unit={unit} isRequired autoFocus {...form.field('quantity')} />
        <PriceField label={WORDS.dealPrice} unit={unit} isRequired {...form.field('price')} />
      </Columns>
    </CommandDialog>
  )
}

function Terms({ deal }: { deal: OwnDeal }): ReactNode {
  const t = useT()
  const unit = useUnitOf()(deal.instrument)
  return (
    <Facts
      facts={[
        { label: COMMON.instrument, value: deal.instrument },
        { label: COMMON.kind, value: t(TEXT[deal.kind]) },
        { label: TEXT.yourSide, value: <SideLabel side={deal.side} /> },
        { label: WORDS.counterparty, value: deal.counterparty },
        { label: COMMON.quantity, value: <Quantity value={deal.quantity} unit={unit} long /> },
        {
          label: WORDS.dealPrice,
          value: (
            <>
              <Money value={deal.price} />
              <span className="unit">/{unit}</span>
            </>
          ),
        },
        { label: COMMON.value, value: <Money value={deal.value} /> },
        deal.account !== null && { label: ACCOUNT, value: deal.account },
      ]}
    />
  )
}

/** It states the terms that it shows, so a deal that was changed meanwhile is not confirmed unseen (OTC-2). */
export function ConfirmDialog({ deal }: { deal: OwnDeal }): ReactNode {
  const { id, quantity, price } = deal
  const title = useT()(TEXT.confirmTitle, { id })
  const [account, setAccount] = useState('')
  const command = { cmd: 'otc.confirm', id, quantity, price, account: account.trim() || undefined } as const
  return (
    <CommandDialog title={title} confirm={TEXT.confirm} done={TEXT.confirmed} command={command}>
      <Terms deal={deal} />
      <AccountChoice accounts={useOwnAccounts()} value={account} onChange={setAccount} />
    </CommandDialog>
  )
}

export function WithdrawDialog({ deal }: { deal: OwnDeal }): ReactNode {
  const { id } = deal
  const title = useT()(TEXT.withdrawTitle, { id })
  return (
    <CommandDialog title={title} confirm={TEXT.withdraw} done={TEXT.withdrawn} command={{ cmd: 'otc.withdraw', id }}>
      <Terms deal={deal} />
    </CommandDialog>
  )
}
