import { useEffect, type ReactNode } from 'react'
import {
  ACCOUNT_KINDS,
  defaultAccount,
  kindOfAccount,
  type AccountKind,
  type MemberAccount,
} from '#shared/records/accounts.ts'
import { ACCOUNT, tellAccount } from '#shared/text/accounts.ts'
import { m } from '#shared/text/message.ts'
import { useMember } from '../../stores/venue.ts'
import { useT, type Words } from '../words.ts'
import { SelectField } from './choice-fields.tsx'
import type { FieldProps } from './field.tsx'
import { TextField } from './text-fields.tsx'

const OPTIONAL = m('Account (optional)', 'Konto (opcjonalnie)')
const NONE_COVERED = m(
  'The admission to the RIF covers none of the registered accounts. The exchange registers another.',
  'Dopuszczenie do działania na RIF nie obejmuje żadnego z zarejestrowanych kont. Nowe konto rejestruje giełda.',
)

interface AccountProps extends Omit<FieldProps<string>, 'label'> {
  label?: Words
  /** Offers to name no account, in these words. Otherwise the empty value shows the member's first own account. */
  none?: Words
  /** The kinds that may be used; by default, all. */
  kinds?: readonly AccountKind[]
}

/** MEM-4: a choice among `accounts`, or free text while there are none. It asks the venue for nothing. */
export function AccountChoice(props: AccountProps & { accounts: readonly MemberAccount[] }): ReactNode {
  const { accounts, kinds = ACCOUNT_KINDS, none, label, value, onChange, ...rest } = props
  const t = useT()
  // What was chosen for another member, or is no longer registered, must not go out unseen.
  const isStale = value !== '' && accounts.length > 0 && kindOfAccount(accounts, value) === null
  useEffect(() => {
    if (isStale) onChange('')
  }, [isStale, onChange])

  if (accounts.length === 0) {
    const isRequired = !kinds.includes('own')
    return (
      <TextField
        {...rest}
        label={label ?? (isRequired ? ACCOUNT : OPTIONAL)}
        isRequired={isRequired}
        value={value}
        onChange={onChange}
      />
    )
  }
  // One that is already chosen stays, to be refused: a client's order must not slide onto the firm's own account.
  const offered = accounts.filter(({ name, kind }) => kinds.includes(kind) || name === value)
  const options = offered.map((account) => ({ value: account.name, label: t(tellAccount(account)) }))
  return (
    <SelectField
      {...rest}
      label={label ?? ACCOUNT}
      hint={offered.length === 0 ? NONE_COVERED : rest.hint}
      isRequired={!none}
      options={none ? [{ value: '', label: none }, ...options] : options}
      value={none ? value : value || (defaultAccount(offered) ?? undefined)}
      onChange={onChange}
    />
  )
}

/** One of a member's accounts, at the desk. Send `value.trim() || undefined`. */
export function AccountField({ member, ...props }: AccountProps & { member: string | undefined }): ReactNode {
  return <AccountChoice {...props} accounts={useMember(member)?.accounts ?? []} />
}
