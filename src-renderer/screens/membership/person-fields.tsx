import type { ReactNode } from 'react'
import { Columns, EmailField, TextField, type FieldProps } from '#renderer/kit/index.ts'
import type { ListedPerson } from '#shared/records/membership.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'

export const NOBODY: ListedPerson = { name: '', role: '', phone: '', mobile: '', email: '' }

interface PersonFieldsProps {
  value: ListedPerson
  onChange: (person: ListedPerson) => void
  withContacts: boolean
}

export function PersonFields({ value, onChange, withContacts }: PersonFieldsProps): ReactNode {
  const field = (name: keyof ListedPerson): FieldProps<string> => ({
    label: FILE_WORDS[name],
    value: value[name],
    onChange: (typed) => onChange({ ...value, [name]: typed }),
  })
  return (
    <>
      <Columns>
        <TextField isRequired autoFocus {...field('name')} />
        <TextField {...field('role')} />
      </Columns>
      {withContacts && (
        <>
          <Columns>
            <TextField type="tel" {...field('phone')} label={FILE_WORDS.landline} />
            <TextField type="tel" {...field('mobile')} />
          </Columns>
          <EmailField {...field('email')} />
        </>
      )}
    </>
  )
}
