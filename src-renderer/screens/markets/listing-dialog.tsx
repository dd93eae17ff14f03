import type { ReactNode } from 'react'
import {
  DateField,
  DecisionDialog,
  navigate,
  RadioField,
  routeTo,
  TextField,
  useForm,
  useRules,
} from '#renderer/kit/index.ts'
import { listableCodes, type Rules } from '#shared/amendments/in-force.ts'
import { usualRulebook } from '#shared/amendments/usual-rulebook.ts'
import { asAmended } from '#shared/amendments/words.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { useListingWarnings } from './listing-warnings.ts'
import { RULEBOOK_NAMES } from './words.ts'

const TEXT = {
  title: m('List an RPM instrument', 'Wprowadzenie instrumentu na RPM'),
  list: m('List it', 'Wprowadź do obrotu'),
  code: m('Code', 'Kod'),
  rulebook: m('Rulebook', 'Zasady obrotu'),
  anyCode: m('any code', 'dowolny kod'),
  lastDay: m('Last day (optional)', 'Ostatni dzień notowań (opcjonalnie)'),
  lastDayHint: m('Leave it empty to follow the rulebook.', 'Zostaw puste, aby wynikał z zasad obrotu.'),
}

const OFFERED: RulebookId[] = ['oze', 'ee-2017', 'oze-legacy']

/** INS-1 */
function tellCodes(rules: Rules, rulebook: RulebookId): Sentence {
  const codes = listableCodes(rules, rulebook)
  return codes ? joined(codes.map((code) => joined([code.shownAs, asAmended(code)], ''))) : sentence(TEXT.anyCode)
}

export function ListingDialog({ offered = '' }: { offered?: string }): ReactNode {
  const form = useForm<{ code: string; rulebook?: RulebookId; lastDay?: string }>({ code: offered })
  const rules = useRules()
  const rulebooks = OFFERED.map((value) => ({ value, label: RULEBOOK_NAMES[value], hint: tellCodes(rules, value) }))
  const warnings = useListingWarnings()
  const code = form.values.code.trim()
  // Until the chair chooses, the rulebook follows the code, as in the set-up guide and a rehearsal.
  const { rulebook = usualRulebook(rules, code) ?? 'oze', lastDay } = form.values
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={TEXT.list}
      warnings={warnings}
      command={code ? { cmd: 'instrument.list', code, rulebook, lastDay } : null}
      onDone={() => navigate(routeTo(['markets', code]))}
    >
      <TextField label={TEXT.code} isRequired autoFocus {...form.field('code')} />
      <RadioField<RulebookId> label={TEXT.rulebook} options={rulebooks} {...form.field('rulebook')} value={rulebook} />
      <DateField label={TEXT.lastDay} hint={TEXT.lastDayHint} {...form.field('lastDay')} />
    </DecisionDialog>
  )
}
