import '../rules.css'
import type { ReactNode } from 'react'
import { CheckboxGroupField, Columns, useT, type Words } from '#renderer/kit/index.ts'
import { hasTerm, type Rules } from '#shared/amendments/in-force.ts'
import { TERM_LABELS, tellScope } from '#shared/amendments/words.ts'
import type { TermName, TermScope } from '#shared/records/amendments.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { m } from '#shared/text/message.ts'
import { RULEBOOK_IDS, type Market, type RulebookId } from '#shared/vocabulary.ts'
import { CodeFields } from './code-fields.tsx'
import { HOURS, type FieldErrors, type TermsDraft } from './draft.ts'
import * as Term from './term-fields.tsx'

const TEXT = {
  days: m('Days', 'Dni'),
  hours: m('Session hours', 'Godziny sesji'),
  apart: m('Other hours for one rulebook', 'Inne godziny dla jednego regulaminu'),
  only: m('Session hours: only {name}', 'Godziny sesji: tylko {name}'),
  otc: m('OTC deals', 'Transakcje pozasesyjne'),
  bands: m('Bands and orders', 'Widełki i zlecenia'),
  spans: m('Time limits', 'Terminy'),
}

const SPANS = ['suspensionHours', 'requestMinutes', 'statementMinutes'] as const

function Group({ title, children }: { title: Words; children: ReactNode }): ReactNode {
  return (
    <fieldset className="rules-group">
      <legend>{useT()(title)}</legend>
      {children}
    </fieldset>
  )
}

interface TermsFieldsProps {
  market: Market
  /** Those that would hold without the resolution; each field shows its own. */
  rules: Rules
  value: TermsDraft
  onChange: (draft: TermsDraft) => void
  errors: FieldErrors
}

/** Every term of a market that the Board can amend. One that is left alone stays as it is. */
export function TermsFields({ market, rules, value, onChange, errors }: TermsFieldsProps): ReactNode {
  const t = useT()
  const { sets } = value
  const rulebooks = RULEBOOK_IDS.filter((id) => RULEBOOKS[id].market === market)
  const having = (term: TermName): RulebookId[] => rulebooks.filter((id) => hasTerm(id, term))
  const formOf = (scope: TermScope): Term.TermsForm => ({
    market,
    scope,
    rules,
    errors,
    set: sets[scope] ?? {},
    change: (terms) => onChange({ ...value, sets: { ...sets, [scope]: { ...sets[scope], ...terms } } }),
  })
  const form = formOf(market)
  const hoursOf = (scope: TermScope): ReactNode => (
    <div className="rules-pairs">
      {HOURS.filter((term) => having(term).some((id) => scope === market || scope === id)).map((term) => (
        <Term.TimeTermField key={term} form={formOf(scope)} term={term} />
      ))}
    </div>
  )
  const { apart } = value
  function setApart(chosen: RulebookId[]): void {
    const dropped = apart.filter((id) => !chosen.includes(id)).map((id) => [id, { otcMinimum: sets[id]?.otcMinimum }])
    onChange({ ...value, apart: chosen, sets: { ...sets, ...Object.fromEntries(dropped) } })
  }
  return (
    <>
      <Group title={TEXT.days}>
        <Term.WeekdaysField form={form} term="sessionDays" />
        {hasTerm(market, 'otcDays') && <Term.WeekdaysField form={form} term="otcDays" />}
        <Term.HolidaysField form={form} />
      </Group>
      <Group title={TEXT.hours}>
        {hoursOf(market)}
        {rulebooks.length > 1 && (
          <CheckboxGroupField
            label={TEXT.apart}
            layout="row"
            options={rulebooks.map((id) => ({ value: id, label: t(tellScope(id)) }))}
            value={apart}
            onChange={setApart}
          />
        )}
      </Group>
      {rulebooks
        .filter((id) => apart.includes(id))
        .map((id) => (
          <Group key={id} title={t(TEXT.only, { name: tellScope(id) })}>
            {hoursOf(id)}
          </Group>
        ))}
      {having('codes').length > 0 && (
        <Group title={TERM_LABELS.codes}>
          <CodeFields
            rulebooks={having('codes')}
            codes={value.codes}
            errors={errors}
            onChange={(codes) => onChange({ ...value, codes })}
          />
        </Group>
      )}
      {hasTerm(market, 'otcFrom') && (
        <Group title={TEXT.otc}>
          <Columns>
            <Term.TimeTermField form={form} term="otcFrom" />
            <Term.TimeTermField form={form} term="otcTo" />
          </Columns>
          {having('otcMinimum').map((id) => (
            <Term.MinimumField key={id} form={formOf(id)} rulebook={id} />
          ))}
        </Group>
      )}
      {having('staticBand').length > 0 && (
        <Group title={TEXT.bands}>
          <div className="rules-pairs">
            <Term.StaticBandField form={form} />
          </div>
          <Term.TenorFields form={form} term="dynamicBand" />
          <Term.TenorFields form={form} term="largestOrder" />
        </Group>
      )}
      <Group title={TEXT.spans}>
        <div className="rules-pairs">
          {SPANS.filter((term) => hasTerm(market, term)).map((term) => (
            <Term.SpanField key={term} form={form} term={term} />
          ))}
        </div>
      </Group>
    </>
  )
}
