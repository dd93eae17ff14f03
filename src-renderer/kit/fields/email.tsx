import type { ReactNode } from 'react'
import { addressFault, tidyAddresses } from '#shared/email.ts'
import { m } from '#shared/text/message.ts'
import { Badge } from '../status.tsx'
import type { FieldProps } from './field.tsx'
import { TextField } from './text-fields.tsx'

const NOT_AN_ADDRESS = m('not an address', 'błędny adres')

/** One address or several, however they were pasted. Leaving the field shows how they were read. */
export function EmailField(props: FieldProps<string> & { maxLength?: number }): ReactNode {
  return <TextField {...props} faultIn={addressFault} onBlur={() => props.onChange(tidyAddresses(props.value))} />
}

/** A stored address. A scenario or an older venue may hold one that a form would refuse. */
export function EmailAddress({ email }: { email: string }): ReactNode {
  return (
    <>
      {email} {addressFault(email) && <Badge tone="warning" label={NOT_AN_ADDRESS} />}
    </>
  )
}
