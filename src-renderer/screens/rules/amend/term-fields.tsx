import type { ReactNode } from 'react'
import { ParsedField } from '#renderer/kit/fields/parsed-field.tsx'
import {
  CheckboxField,
  CheckboxGroupField,
  Columns,
  IntegerField,
  PercentField,
  QuantityField,
  TimeField,
  useT,
  weekdayName,
  capitalised,
  type FieldProps,
} from '#renderer/kit/index.ts'
import type { Rules } from '#shared/amendments/in-force.ts'
import { termRows } from '#shared/amendments/rows.ts'
import { TERM_LABELS, tellHoliday, tellScope, tellTermValue } from '#shared/amendments/words.ts'
import type { TermsInput } from '#shared/commands/amendments.ts'
import { GOOD_FRIDAY, WEEKDAYS, type TermName, type TermScope } from '#shared/records/amendments.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays } from '#shared/time.ts'
import { TENORS, type Market, type RulebookId, type Tenor } from '#shared/vocabulary.ts'
import { fieldKey, type FieldErrors } from './draft.ts'
import { readTypedHolidays } from './typed-holidays.ts'

const TEXT = {
  was: m('Before: {value}', 'Dotychczas: {value}'),
  holidays: m(
    'Type days and months without a year, such as 02.05, 31.12.',
    'Wpisz dni i miesiące bez roku, np. 02.05, 31.12.',
  ),
  noMinimum: m('1 means no minimum', '1 oznacza brak minimum'),
  minutes: m('min', 'min'),
  hours: m('hours', 'godz.'),
  contracts: m('contracts', 'kontr.'),
}
const A_MONDAY = '2017-06-12'

/** The terms of one market or rulebook that are being typed. */
export interface TermsForm {
  market: Market
  scope: TermScope
  /** Those that would hold without this resolution. */
  rules: Rules
  set: TermsInput
  change: (terms: TermsInput) => void
  errors: FieldErrors
}

/** `11:00`, or where the rulebooks differ `15:00 (EE), 13:30 (OZE)`. */
function tellBefore({ market, scope, rules }: TermsForm, term: TermName, tenor?: Tenor): Sentence {
  const rows = termRows(rules, [market]).filter(
    (row) => row.term === term && row.tenor === (tenor ?? null) && (scope === market || row.scope === scope),
  )
  const told = rows.map((row) => tellTermValue(row, row.value))
  const isAlike = new Set(told.map(({ finished }) => finished.en)).size === 1
  const each = rows.map((row, index) => joined([told[index], ' (', tellScope(row.scope), ')'], ''))
  return sentence(TEXT.was, { value: joined(isAlike ? told.slice(0, 1) : each) })
}

function frameOf(
  form: TermsForm,
  term: TermName,
  tenor?: Tenor,
): Pick<FieldProps<unknown>, 'label' | 'hint' | 'error'> {
  return {
    label: TERM_LABELS[term],
    hint: tellBefore(form, term, tenor),
    error: form.errors.get(fieldKey(form.scope, term, tenor)),
  }
}

interface TermProps<Term extends TermName> {
  form: TermsForm
  term: Term
}

export type TimeTerm = 'otcFrom' | 'otcTo' | 'entryFrom' | 'entryTo' | 'sessionStart' | 'sessionEnd'

export function TimeTermField({ form, term }: TermProps<TimeTerm>): ReactNode {
  return (
    <TimeField {...frameOf(form, term)} value={form.set[term]} onChange={(time) => form.change({ [term]: time })} />
  )
}

export function SpanField({
  form,
  term,
}: TermProps<'suspensionHours' | 'requestMinutes' | 'statementMinutes'>): ReactNode {
  return (
    <IntegerField
      {...frameOf(form, term)}
      suffix={term === 'suspensionHours' ? TEXT.hours : TEXT.minutes}
      value={form.set[term]}
      onChange={(count) => form.change({ [term]: count })}
    />
  )
}

/** A list starts as the one in force, and is no part of the resolution while it equals that one. */
const ifOther = <Item extends string>(list: Item[], inForce: readonly string[]): Item[] | undefined =>
  list.length === inForce.length && list.every((item) => inForce.includes(item)) ? undefined : list

export function WeekdaysField({ form, term }: TermProps<'sessionDays' | 'otcDays'>): ReactNode {
  const { language } = useT()
  const inForce = form.rules[form.market][term]?.value ?? []
  return (
    <CheckboxGroupField
      {...frameOf(form, term)}
      layout="row"
      options={WEEKDAYS.map((value, index) => ({
        value,
        label: capitalised(weekdayName(language, addDays(A_MONDAY, index))),
      }))}
      value={form.set[term] ?? inForce}
      onChange={(days) => form.change({ [term]: ifOther(days, inForce) })}
    />
  )
}

export function HolidaysField({ form }: { form: TermsForm }): ReactNode {
  const t = useT()
  const inForce = form.rules[form.market].holidays.value
  const days = form.set.holidays ?? inForce
  const dated = days.filter((day) => day !== GOOD_FRIDAY)
  const hasGoodFriday = days.includes(GOOD_FRIDAY)
  const change = (list: string[], isTicked: boolean): void =>
    form.change({ holidays: ifOther(isTicked ? [...list, GOOD_FRIDAY] : list, inForce) })
  return (
    <Columns className="rules-holidays">
      <ParsedField
        {...frameOf(form, 'holidays')}
        read={readTypedHolidays}
        print={(list) => t(joined(list.split(',').map(tellHoliday)))}
        expected={TEXT.holidays}
        placeholder="dd.mm, dd.mm"
        value={dated.toSorted().join(',') || undefined}
        onChange={(list) => change(list?.split(',') ?? [], hasGoodFriday)}
      />
      <CheckboxField
        label={tellHoliday(GOOD_FRIDAY)}
        value={hasGoodFriday}
        onChange={(isOff) => change(dated, isOff)}
      />
    </Columns>
  )
}

export function MinimumField({ form, rulebook }: { form: TermsForm; rulebook: RulebookId }): ReactNode {
  const frame = frameOf(form, 'otcMinimum')
  const hasOne = (form.rules[rulebook].otcMinimum?.value ?? 1) > 1
  return (
    <QuantityField
      {...frame}
      label={joined([sentence(TERM_LABELS.otcMinimum), ' (', tellScope(rulebook), ')'], '')}
      hint={joined([tellBefore(form, 'otcMinimum'), hasOne && sentence(TEXT.noMinimum)], ' · ')}
      unit={RULEBOOKS[rulebook].unit}
      value={form.set.otcMinimum}
      onChange={(otcMinimum) => form.change({ otcMinimum })}
    />
  )
}

export function StaticBandField({ form }: { form: TermsForm }): ReactNode {
  return (
    <PercentField
      {...frameOf(form, 'staticBand')}
      value={form.set.staticBand?.toString()}
      onChange={(staticBand) => form.change({ staticBand })}
    />
  )
}

export function TenorFields({ form, term }: TermProps<'dynamicBand' | 'largestOrder'>): ReactNode {
  const t = useT()
  const { set } = form
  return (
    <fieldset className="rules-tenors">
      <legend className="field-label">{t(TERM_LABELS[term])}</legend>
      <Columns>
        {TENORS.map((tenor) => {
          const frame = { ...frameOf(form, term, tenor), label: t.title(`tenor.${tenor}`) }
          const onChange = (figure: string | number | undefined): void =>
            form.change({ [term]: { ...set[term], [tenor]: figure } })
          return term === 'dynamicBand' ? (
            <PercentField key={tenor} {...frame} value={set[term]?.[tenor]?.toString()} onChange={onChange} />
          ) : (
            <IntegerField
              key={tenor}
              {...frame}
              suffix={TEXT.contracts}
              value={set[term]?.[tenor]}
              onChange={onChange}
            />
          )
        })}
      </Columns>
    </fieldset>
  )
}
