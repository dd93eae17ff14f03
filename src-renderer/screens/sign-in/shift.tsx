import type { ReactNode } from 'react'
import {
  LOGIN,
  PasswordField,
  request,
  RequestDialog,
  TextAreaField,
  TextField,
  useForm,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { keepTicket } from '#renderer/stores/session.ts'
import { takeShiftMethod } from '#shared/api/session.ts'
import { dutiesView } from '#shared/api/today.ts'
import { countDuties } from '#shared/records/duties.ts'
import { m } from '#shared/text/message.ts'

export const SHIFT = {
  title: m('Change of shift', 'Przekazanie dyżuru'),
  take: m('Take over the desk', 'Przejmij dyżur'),
  done: m('The desk is yours.', 'Dyżur został przejęty.'),
}

const TEXT = {
  line: m(
    'Whoever takes over signs in here, and {name} is signed out. {owed, plural, =0 {Nothing is owed.} one {# duty passes on with the desk.} other {# duties pass on with the desk.}}',
    'Osoba przejmująca dyżur loguje się poniżej, a osoba przekazująca ({name}) zostaje wylogowana. {owed, plural, =0 {Nic nie czeka.} one {Do zrobienia zostaje # sprawa.} few {Do zrobienia zostają # sprawy.} many {Do zrobienia zostaje # spraw.} other {Do zrobienia zostaje # sprawy.}}',
  ),
  note: m('Note for the journal (optional)', 'Uwagi do dziennika (opcjonalnie)'),
}

/** The same fields serve the desk's dialog and the lock screen. */
export function useShift(): { fields: ReactNode; take: () => Promise<void> } {
  const form = useForm({ login: '', password: '', note: '' })
  return {
    take: async () => keepTicket(await request(takeShiftMethod, form.values).finally(() => form.set({ password: '' }))),
    fields: (
      <>
        <TextField label={LOGIN} maxLength={200} isRequired autoFocus {...form.field('login')} />
        <PasswordField {...form.field('password')} />
        <TextAreaField label={TEXT.note} rows={2} maxLength={2000} {...form.field('note')} />
      </>
    ),
  }
}

export function ShiftDialog({ name }: { name: string }): ReactNode {
  const t = useT()
  const { fields, take } = useShift()
  const owed = countDuties(useView(dutiesView, {}) ?? [])
  return (
    <RequestDialog size="small" title={SHIFT.title} confirm={SHIFT.take} done={SHIFT.done} work={take}>
      <p>{t(TEXT.line, { name, owed })}</p>
      {fields}
    </RequestDialog>
  )
}
