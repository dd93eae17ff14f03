import type { ReactNode } from 'react'
import type { DecisionRequest } from '#shared/records/decisions.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { Authority } from '#shared/vocabulary.ts'
import { RadioField, SelectField } from '../fields/choice-fields.tsx'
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
  /** A waiting request's number, or empty. */
  answers: string
}

export const NO_DECIDER: Decider = { by: undefined, decider: '', decidedAt: undefined, ref: '', answers: '' }

const TEXT = {
  by: m('Whose decision', 'Czyja decyzja'),
  /** The full term is too long for a three-way switch. */
  officer: m('An authorised officer', 'Upoważniony pracownik'),
  legend: m('Decided by {who}', 'Decyzję podejmuje {who}'),
  optional: m('optional in a rehearsal', 'w próbie nieobowiązkowe'),
  decider: m('Who decided (name)', 'Kto zdecydował (imię i nazwisko)'),
  nobody: m('Nobody is listed for that day.', 'Na ten dzień lista nikogo nie wymienia.'),
  answers: m('It answers the request', 'Rozstrzyga wniosek'),
  noRequest: m('None of those waiting', 'Żaden z oczekujących'),
  decidedAt: m('Decided at', 'Godzina decyzji'),
  ref: m('Resolution or document no.', 'Numer uchwały lub pisma'),
}

interface WhoDecidedProps {
  form: FormState<Decider>
  authority: Authority
  choices: readonly Authority[]
  /** Those who may decide on the decision's day; null if the venue keeps no such list. */
  names: string[] | null
  requests: DecisionRequest[]
  isRequired: boolean
  autoFocus: boolean
}

/** The chair records what others decide: who, when, and under which reference (LIVE-6). */
export function WhoDecided({
  form,
  authority,
  choices,
  names,
  requests,
  isRequired,
  autoFocus,
}: WhoDecidedProps): ReactNode {
  const t = useT()
  const decider = {
    label: TEXT.decider,
    autoFocus: autoFocus && choices.length < 2,
    isRequired,
    ...form.field('decider'),
  }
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
          onChange={(by) => form.set({ by, ...(names && { decider: '' }) })}
        />
      )}
      {authority !== 'chair' && (
        <fieldset className="who-decided">
          <legend>
            {t(TEXT.legend, { who: { term: `authority.${authority}` } })}
            {!isRequired && <span className="unit"> · {t(TEXT.optional)}</span>}
          </legend>
          <Columns>
            {names ? (
              <SelectField
                {...decider}
                hint={names.length === 0 ? TEXT.nobody : undefined}
                options={names.map((name) => ({ value: name, label: name }))}
              />
            ) : (
              <TextField {...decider} />
            )}
            <TextField label={TEXT.ref} isRequired={isRequired} {...form.field('ref')} />
          </Columns>
          <DateTimeField label={TEXT.decidedAt} isRequired={isRequired} {...form.field('decidedAt')} />
          {requests.length > 0 && (
            <SelectField
              label={TEXT.answers}
              options={[
                { value: '', label: TEXT.noRequest },
                ...requests.map(({ number, text }) => ({ value: String(number), label: `${number}. ${text}` })),
              ]}
              {...form.field('answers')}
            />
          )}
        </fieldset>
      )}
    </>
  )
}
