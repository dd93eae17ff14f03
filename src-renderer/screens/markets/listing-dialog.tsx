import type { ReactNode } from 'react'
import { DateField, DecisionDialog, navigate, RadioField, routeTo, TextField, useForm } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { useListingWarnings } from './listing-warnings.ts'
import { RULEBOOK_NAMES } from './words.ts'

const TEXT = {
  title: m('List an RPM instrument', 'Wprowadzenie instrumentu na RPM'),
  list: m('List it', 'Wprowadź do obrotu'),
  code: m('Code', 'Kod'),
  rulebook: m('Rulebook', 'Zasady obrotu'),
  lastDay: m('Last day (optional)', 'Ostatni dzień notowań (opcjonalnie)'),
  lastDayHint: m('Leave it empty to follow the rulebook.', 'Zostaw puste, aby wynikał z zasad obrotu.'),
}

const RULEBOOKS = [
  { value: 'oze', label: RULEBOOK_NAMES.oze, hint: 'PMOZE, PMOZE_A, PMOZE-BIO' },
  { value: 'ee-2017', label: RULEBOOK_NAMES['ee-2017'], hint: 'PMEF, PMEF_F, PMEF-20XX' },
  { value: 'oze-legacy', label: RULEBOOK_NAMES['oze-legacy'], hint: m('any code', 'dowolny kod') },
] as const

export function ListingDialog(): ReactNode {
  const form = useForm<{ code: string; rulebook: RulebookId; lastDay?: string }>({ code: '', rulebook: 'oze' })
  const warnings = useListingWarnings()
  const { rulebook, lastDay } = form.values
  const code = form.values.code.trim()
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={TEXT.list}
      warnings={warnings}
      command={code ? { cmd: 'instrument.list', code, rulebook, lastDay } : null}
      onDone={() => navigate(routeTo(['markets', code]))}
    >
      <TextField label={TEXT.code} isRequired autoFocus {...form.field('code')} />
      <RadioField<RulebookId> label={TEXT.rulebook} options={RULEBOOKS} {...form.field('rulebook')} />
      <DateField label={TEXT.lastDay} hint={TEXT.lastDayHint} {...form.field('lastDay')} />
    </DecisionDialog>
  )
}
