import type { ReactNode } from 'react'
import { TextField } from '../fields/text-fields.tsx'
import { type Words } from '../words.ts'
import { PASSWORD_LENGTH } from '#shared/api/session.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

export const LOGIN = m('Login', 'Login')
const PASSWORD = m('Password', 'Hasło')

const TEXT = {
  hint: m('At least {least} characters.', 'Co najmniej {least} znaków.'),
  again: m('The same again', 'Powtórz hasło'),
  differ: m('The two passwords differ.', 'Hasła się różnią.'),
}

interface PasswordProps<Value> {
  label?: Words
  autoFocus?: boolean
  value: Value
  onChange: (value: Value) => void
}

export function PasswordField({ label = PASSWORD, ...props }: PasswordProps<string>): ReactNode {
  return <TextField label={label} type="password" autoComplete="current-password" isRequired {...props} />
}

export interface NewPassword {
  text: string
  again: string
}

export const NO_PASSWORD: NewPassword = { text: '', again: '' }

/** Throws a problem unless it was typed the same twice. */
export function passwordOf({ text, again }: NewPassword): string {
  if (text !== again) throw new Problem(TEXT.differ)
  return text
}

export function NewPasswordFields({
  label = PASSWORD,
  autoFocus,
  value,
  onChange,
}: PasswordProps<NewPassword>): ReactNode {
  const shared = { type: 'password', autoComplete: 'new-password', isRequired: true } as const
  return (
    <div className="columns">
      <TextField
        {...shared}
        label={label}
        hint={sentence(TEXT.hint, PASSWORD_LENGTH)}
        autoFocus={autoFocus}
        value={value.text}
        onChange={(text) => onChange({ ...value, text })}
      />
      <TextField
        {...shared}
        label={TEXT.again}
        error={!value.text.startsWith(value.again) && TEXT.differ}
        value={value.again}
        onChange={(again) => onChange({ ...value, again })}
      />
    </div>
  )
}
