import type { ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { Authority } from '#shared/vocabulary.ts'
import { RadioField } from '../fields/choice-fields.tsx'
import { TextField } from '../fields/text-fields.tsx'
import { DateTimeField } from '../fields/time-fields.tsx'
import type { FormState } from '../fields/use-form.ts'
import { Columns } from '../layout.tsx'
import { useT } from '../words.ts'

export interface Decider {
  by: Authority | undefined
  decider: string
  decidedAt: string | undefined
  ref: string
}

export const NO_DECIDER: Decider = { by: undefined, decider: '', decidedAt: undefined, ref: '' }

const TEXT = {
  by: m('Whose decision', 'Czyja decyzja'),
  /** The full term is too long for a three-way switch. */
  officer: m('An authorised officer', 'Upoważniony pracownik'),
  legend: m('Decided by {who}', 'Decyzję podejmuje {who}'),
  optional: m('optional in a rehearsal', 'w próbie nieobowiązkowe'),
  decider: m('Who decided (name)', 'Kto zdecydował (imię i nazwisko)'),
  decidedAt: m('Decided at', 'Godzina decyzji'),
  ref: m('Resolution or document no.', 'Numer uchwały lub pisma'),
}

interface WhoDecidedProps {
  form: FormState<Decider>
  authority: Authority
  choices: readonly Authority[]
  isRequired: boolean
  autoFocus: boolean
}

/** The chair records what others decide: who, when, and under which reference (LIVE-6). */
export function WhoDecided({ form, authority, choices, isRequired, autoFocus }: WhoDecidedProps): ReactNode {
  const t = useT()
  return (
    <>
      {choices.length > 1 && (
        <RadioField
          label={TEXT.by}
          layout="segments"
          autoFocus={autoFocus}
          options={choices.map((value) => ({
            value,
            label: value === 'officer' ? TEXT.officer : TERMS[`authority.${value}`],
          }))}
          value={authority}
          onChange={(by) => form.set({ by })}
        />
      )}
      {authority !== 'chair' && (
        <fieldset className="who-decided">
          <legend>
            {t(TEXT.legend, { who: { term: `authority.${authority}` } })}
            {!isRequired && <span className="unit"> · {t(TEXT.optional)}</span>}
          </legend>
          <Columns>
            <TextField
              label={TEXT.decider}
              autoFocus={autoFocus && choices.length < 2}
              isRequired={isRequired}
              {...form.field('decider')}
            />
            <TextField label={TEXT.ref} isRequired={isRequired} {...form.field('ref')} />
          </Columns>
          <DateTimeField label={TEXT.decidedAt} isRequired={isRequired} {...form.field('decidedAt')} />
        </fieldset>
      )}
    </>
  )
}
