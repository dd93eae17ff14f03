import { useEffect, type ReactNode } from 'react'
import { defaultAccount, kindOfAccount, type MemberAccount } from '#shared/records/accounts.ts'
import { ACCOUNT, tellAccount } from '#shared/text/accounts.ts'
import { m } from '#shared/text/message.ts'
import { useMember } from '../../stores/venue.ts'
import { useT, type Words } from '../words.ts'
import { SelectField } from './choice-fields.tsx'
import type { FieldProps } from './field.tsx'
import { TextField } from './text-fields.tsx'

const OPTIONAL = m('Account (optional)', 'Konto (opcjonalnie)')

interface AccountProps extends Omit<FieldProps<string>, 'label'> {
  label?: Words
  /** Offers to name no account, in these words. Otherwise the empty value shows the member's first own account. */
  none?: Words
}

/** MEM-4: a choice among `accounts`, or free text while there are none. It asks the venue for nothing. */
export function AccountChoice(props: AccountProps & { accounts: readonly MemberAccount[] }): ReactNode {
  const { accounts, none, label, value, onChange, ...rest } = props
  const t = useT()
  // What was chosen for another member, or is no longer registered, must not go out unseen.
  const isStale = value !== '' && accounts.length > 0 && kindOfAccount(accounts, value) === null
  useEffect(() => {
    if (isStale) onChange('')
  }, [isStale, onChange])

  if (accounts.length === 0) return <TextField {...rest} label={label ?? OPTIONAL} value={value} onChange={onChange} />
  const options = accounts.map((account) => ({ value: account.name, label: t(tellAccount(account)) }))
  return (
    <SelectField
      {...rest}
      label={label ?? ACCOUNT}
      isRequired={!none}
      options={none ? [{ value: '', label: none }, ...options] : options}
      value={none ? value : value || (defaultAccount(accounts) ?? undefined)}
      onChange={onChange}
    />
  )
}

/** One of a member's accounts, at the desk. Send `value.trim() || undefined`. */
export function AccountField({ member, ...props }: AccountProps & { member: string | undefined }): ReactNode {
  return <AccountChoice {...props} accounts={useMember(member)?.accounts ?? []} />
}
