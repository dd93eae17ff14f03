import type { ReactNode } from 'react'
import { Columns, COMMON, EmailField, TextField, type FormState } from '#renderer/kit/index.ts'
import type { ExchangeDetails } from '#shared/api/venues.ts'
import { m, type Message } from '#shared/text/message.ts'

export const DETAILS: Record<keyof ExchangeDetails, Message> = {
  name: m('Name of the exchange', 'Nazwa giełdy'),
  address: m('Address', 'Adres'),
  phone: m('Telephone', 'Telefon'),
  fax: m('Fax', 'Faks'),
  email: COMMON.email,
  knfEmail: m('KNF’s e-mail, for notices', 'E-mail KNF, do powiadomień'),
  clearingEmail: m('The clearing house’s e-mail', 'E-mail izby rozliczeniowej'),
}

export const NO_DETAILS: ExchangeDetails = {
  name: '',
  address: '',
  phone: '',
  fax: '',
  email: '',
  knfEmail: '',
  clearingEmail: '',
}

export function ExchangeFields({ form }: { form: FormState<ExchangeDetails> }): ReactNode {
  const field = (name: keyof ExchangeDetails): ReactNode => (
    <TextField label={DETAILS[name]} maxLength={500} {...form.field(name)} />
  )
  const address = (name: keyof ExchangeDetails): ReactNode => (
    <EmailField label={DETAILS[name]} maxLength={500} {...form.field(name)} />
  )
  return (
    <>
      <TextField label={DETAILS.name} maxLength={500} isRequired autoFocus {...form.field('name')} />
      {field('address')}
      <Columns>
        {field('phone')}
        {field('fax')}
      </Columns>
      {address('email')}
      <Columns>
        {address('knfEmail')}
        {address('clearingEmail')}
      </Columns>
    </>
  )
}
