import type { ReactNode } from 'react'
import { Button } from '../button.tsx'
import { TextField } from '../fields/text-fields.tsx'
import { useAttempt } from '../use-attempt.tsx'
import { useForm } from '../fields/use-form.ts'
import { type Words } from '../words.ts'
import { signIn } from '../../stores/session.ts'
import { m } from '#shared/text/message.ts'
import { LOGIN, PasswordField } from './password-fields.tsx'
import { Form } from '../form.tsx'

export const SIGN_OUT = m('Sign out', 'Wyloguj się')

interface AttemptFormProps {
  submit: Words
  work: () => Promise<unknown>
  children: ReactNode
}

/** Fields, why the last try failed, and one button. */
export function AttemptForm({ submit, work, children }: AttemptFormProps): ReactNode {
  const attempt = useAttempt()
  return (
    <Form onSubmit={() => attempt.run(work)}>
      {children}
      {attempt.failure}
      <Button type="submit" variant="primary" label={submit} isPending={attempt.isPending} />
    </Form>
  )
}

/** For the desk and for a terminal. */
export function SignInForm(): ReactNode {
  const form = useForm({ login: '', password: '' })
  const { login, password } = form.values
  return (
    <AttemptForm
      submit={m('Sign in', 'Zaloguj się')}
      work={() => signIn(login, password).finally(() => form.set({ password: '' }))}
    >
      <TextField label={LOGIN} autoComplete="username" maxLength={200} isRequired autoFocus {...form.field('login')} />
      <PasswordField {...form.field('password')} />
    </AttemptForm>
  )
}
