import type { ReactNode } from 'react'
import { Form } from 'react-aria-components'
import { Button, TextField, useAttempt, useForm, type Attempt, type Words } from '#renderer/kit/index.ts'
import { signIn } from '#renderer/stores/session.ts'
import { m } from '#shared/text/message.ts'
import { LOGIN, PasswordField } from './password-fields.tsx'

interface AttemptFormProps {
  attempt: Attempt
  submit: Words
  work: () => Promise<unknown>
  children: ReactNode
}

/** Fields, why the last try failed, and one button. */
export function AttemptForm({ attempt, submit, work, children }: AttemptFormProps): ReactNode {
  return (
    <Form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        attempt.run(work)
      }}
    >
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
      attempt={useAttempt()}
      submit={m('Sign in', 'Zaloguj się')}
      work={() => signIn(login, password).finally(() => form.set({ password: '' }))}
    >
      <TextField label={LOGIN} autoComplete="username" maxLength={200} isRequired autoFocus {...form.field('login')} />
      <PasswordField {...form.field('password')} />
    </AttemptForm>
  )
}
