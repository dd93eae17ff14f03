import type { ReactNode } from 'react'
import {
  AccountField,
  Columns,
  COMMON,
  InstrumentField,
  MemberField,
  PriceField,
  QuantityField,
  Stack,
  TimeField,
  useInstruments,
  useMember,
  useMembers,
  useT,
  type FormState,
} from '#renderer/kit/index.ts'
import type { OtcDay } from '#shared/api/otc.ts'
import { readGrosze, type Amount } from '#shared/money.ts'
import { defaultAccount } from '#shared/records/accounts.ts'
import type { DealTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import type { FaxFormKind } from '#shared/vocabulary.ts'
import { LABELS, ReadMark } from '../../casework/index.ts'
import { TERM_LABELS } from '../words.ts'
import './forms.css'

const TEXT = {
  issuer: m('Issued by', 'Wystawiający'),
  account: m('The issuer’s account', 'Konto wystawiającego'),
  notOnForm: m('If the form does not say, ask', 'Jeśli nie podano, dopytaj'),
  notByFax: m('Not by fax: {codes}', 'Nie faksem: {codes}'),
  stamp: m('As the fax machine stamped it', 'Według nadruku faksu'),
}

export interface TypedForm {
  issuer?: string
  seller?: string
  buyer?: string
  quantity?: number
  price?: Amount
  instrument?: string
  time?: string
  account: string
}

export const termsTyped = ({
  seller,
  buyer,
  quantity,
  price,
  instrument,
}: Omit<TypedForm, 'account'>): Partial<DealTerms> => ({
  seller,
  buyer,
  quantity,
  instrument,
  price: price === undefined ? undefined : (readGrosze(price) ?? undefined),
})

/** The fields as a command takes them; null while one is missing. */
export function fieldsTyped(
  { issuer, seller, buyer, quantity, price, instrument, time, account }: TypedForm,
  date: IsoDate,
): (Required<Omit<TypedForm, 'time'>> & { receivedAt: string }) | null {
  if (!(issuer && seller && buyer && quantity !== undefined && price && instrument && time)) return null
  return { issuer, seller, buyer, quantity, price, instrument, account: account.trim(), receivedAt: `${date}T${time}` }
}

/** The account that the form will go on. */
export function useAccountTyped({ issuer, account }: TypedForm): string | null {
  const accounts = useMember(issuer)?.accounts ?? []
  return account.trim() || defaultAccount(accounts)
}

export const faxInstruments = (day: OtcDay): string[] =>
  day.instruments.flatMap(({ code, takesFaxes }) => (takesFaxes ? code : []))

interface FaxFieldsProps {
  form: FormState<TypedForm>
  kind: FaxFormKind | undefined
  day: OtcDay
  /** The instrument to show, which may come from the other half. */
  instrument: string | undefined
  /** What the form's code said. */
  read?: TypedForm
  focus?: 'issuer' | 'quantity' | 'time'
  /** A question that must be answered. It comes before the account, which seldom needs a look. */
  children?: ReactNode
}

/** In the order of the paper, then what the chair adds. */
export function FaxFields({ form, kind, day, instrument, read, focus, children }: FaxFieldsProps): ReactNode {
  const t = useT()
  const members = useMembers()
  const offered = faxInstruments(day)
  const units = new Set(
    useInstruments().flatMap(({ code, unit }) =>
      (instrument ? code === instrument : offered.includes(code)) ? unit : [],
    ),
  )
  const others = day.instruments.map(({ code }) => code).filter((code) => !offered.includes(code))
  const hints = [
    (offered.length > 1 || others.length === 0) && t(TEXT.notOnForm),
    others.length > 0 && t(TEXT.notByFax, { codes: others.join(', ') }),
  ]
  const [unit] = units.size === 1 ? units : []
  const codeOf = (id: string | undefined): string =>
    t(LABELS.registryCode, { code: members.find((member) => member.id === id)?.rspCode || '—' })
  function setIssuer(issuer: string | undefined): void {
    const role = kind === 'notification' ? 'seller' : 'buyer'
    const follows = kind !== undefined && form.values[role] === form.values.issuer
    if (issuer !== form.values.issuer) form.set({ issuer, account: '', ...(follows && { [role]: issuer }) })
  }
  const { issuer, seller, buyer, quantity, price, account } = form.values
  return (
    <Stack className="fax-fields">
      <ReadMark read={read?.issuer} value={issuer}>
        <MemberField
          label={TEXT.issuer}
          market="RPM"
          hint={codeOf(issuer)}
          isRequired
          autoFocus={focus === 'issuer'}
          value={issuer}
          onChange={setIssuer}
        />
      </ReadMark>
      <ReadMark read={read?.seller} value={seller}>
        <MemberField label={COMMON.seller} market="RPM" hint={codeOf(seller)} isRequired {...form.field('seller')} />
      </ReadMark>
      <ReadMark read={read?.buyer} value={buyer}>
        <MemberField label={COMMON.buyer} market="RPM" hint={codeOf(buyer)} isRequired {...form.field('buyer')} />
      </ReadMark>
      <Columns>
        <ReadMark read={read?.quantity} value={quantity}>
          <QuantityField
            label={LABELS.quantity}
            unit={unit}
            isRequired
            autoFocus={focus === 'quantity'}
            {...form.field('quantity')}
          />
        </ReadMark>
        <ReadMark read={read?.price} value={price}>
          <PriceField label={TERM_LABELS.price} unit={unit} isRequired {...form.field('price')} />
        </ReadMark>
      </Columns>
      <Columns>
        <ReadMark read={read?.instrument} value={instrument}>
          <InstrumentField
            label={COMMON.instrument}
            hint={read ? undefined : hints.filter(Boolean).join('. ')}
            expiredToo
            only={({ code }) => offered.includes(code)}
            isRequired
            {...form.field('instrument')}
            value={instrument}
          />
        </ReadMark>
        <TimeField
          label={LABELS.receivedAt}
          hint={TEXT.stamp}
          isRequired
          autoFocus={focus === 'time'}
          {...form.field('time')}
        />
      </Columns>
      {children}
      <ReadMark read={read?.account} value={account}>
        <AccountField label={TEXT.account} member={issuer} {...form.field('account')} />
      </ReadMark>
    </Stack>
  )
}
