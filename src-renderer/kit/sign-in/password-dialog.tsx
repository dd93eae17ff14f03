import type { ReactNode } from 'react'
import { request } from '../../connection/index.ts'
import { RequestDialog } from '../request-dialog.tsx'
import { useForm } from '../fields/use-form.ts'
import { changePasswordMethod } from '#shared/api/session.ts'
import { m } from '#shared/text/message.ts'
import { NewPasswordFields, NO_PASSWORD, PasswordField, passwordOf } from './password-fields.tsx'

const TEXT = {
  title: m('Change your password', 'Zmiana hasła'),
  current: m('Current password', 'Obecne hasło'),
  next: m('New password', 'Nowe hasło'),
  confirm: m('Change the password', 'Zmień hasło'),
  done: m('The password is changed.', 'Hasło zostało zmienione.'),
}

export function PasswordDialog(): ReactNode {
  const form = useForm({ current: '', next: NO_PASSWORD })
  const { current, next } = form.values
  return (
    <RequestDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      done={TEXT.done}
      work={() => request(changePasswordMethod, { current, next: passwordOf(next) })}
    >
      <PasswordField label={TEXT.current} autoFocus {...form.field('current')} />
      <NewPasswordFields label={TEXT.next} {...form.field('next')} />
    </RequestDialog>
  )
}
