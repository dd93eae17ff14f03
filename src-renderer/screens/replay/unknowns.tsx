import type { ReactNode } from 'react'
import { CheckboxField, CheckboxGroupField, PriceField, SelectField, Stack, useT } from '#renderer/kit/index.ts'
import { tellScope } from '#shared/amendments/words.ts'
import type { LogSummary } from '#shared/api/replay.ts'
import { printGrosze, type Amount } from '#shared/money.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { RulebookId } from '#shared/vocabulary.ts'

const TEXT = {
  members: m('Add these members, with enough cover', 'Dodaj tych członków, z wystarczającym pokryciem'),
  instruments: m('List these instruments', 'Wprowadź te instrumenty'),
  orders: m(
    '{name} ({orders, plural, one {# order} other {# orders}})',
    '{name} ({orders, plural, one {# zlecenie} few {# zlecenia} other {# zleceń}})',
  ),
  rulebook: m('Rulebook of {code}', 'Regulamin dla {code}'),
  reference: m('First reference price of {code}', 'Pierwszy kurs odniesienia dla {code}'),
  hint: m(
    'They are added only to the replay. The orders of any that you untick are refused, and listed.',
    'Trafią tylko do powtórki. Zlecenia tych, które odznaczysz, zostaną odrzucone i wykazane.',
  ),
}

interface NewInstrument {
  code: string
  rulebook: RulebookId
  reference?: Amount
  isAdded: boolean
}

/** Which of a log's unknown members and instruments are added, and how. */
export interface Additions {
  members: string[]
  instruments: NewInstrument[]
}

export const allOf = ({ unknownMembers, unknownInstruments }: LogSummary): Additions => ({
  members: unknownMembers.map(({ id }) => id),
  instruments: unknownInstruments.flatMap(({ code, rulebooks: [rulebook], reference }) =>
    rulebook
      ? [{ code, rulebook, reference: reference === null ? undefined : printGrosze(reference), isAdded: true }]
      : [],
  ),
})

interface UnknownsProps {
  summary: LogSummary
  value: Additions
  onChange: (value: Additions) => void
}

export function Unknowns({
  summary: { unknownMembers, unknownInstruments },
  value,
  onChange,
}: UnknownsProps): ReactNode {
  const t = useT()
  if (unknownMembers.length + unknownInstruments.length === 0) return null
  const change = (code: string, changed: Partial<NewInstrument>): void =>
    onChange({
      ...value,
      instruments: value.instruments.map((each) => (each.code === code ? { ...each, ...changed } : each)),
    })
  return (
    <Stack className="replay-unknowns">
      {unknownMembers.length > 0 && (
        <CheckboxGroupField
          label={TEXT.members}
          layout="row"
          options={unknownMembers.map(({ id, orders }) => ({
            value: id,
            label: sentence(TEXT.orders, { name: id, orders }),
          }))}
          value={value.members}
          onChange={(members) => onChange({ ...value, members })}
        />
      )}
      {unknownInstruments.length > 0 && (
        <fieldset className="field">
          <legend className="field-label">{t(TEXT.instruments)}</legend>
          {value.instruments.map(({ code, rulebook, reference, isAdded }) => {
            const { orders = 0, rulebooks = [] } = unknownInstruments.find((each) => each.code === code) ?? {}
            return (
              <div key={code} className="replay-instrument">
                <CheckboxField
                  label={sentence(TEXT.orders, { name: code, orders })}
                  value={isAdded}
                  onChange={(ticked) => change(code, { isAdded: ticked })}
                />
                {RULEBOOKS[rulebook].product === 'futures' ? (
                  <PriceField
                    label={sentence(TEXT.reference, { code })}
                    isRequired={isAdded}
                    isDisabled={!isAdded}
                    value={reference}
                    onChange={(price) => change(code, { reference: price })}
                  />
                ) : (
                  <SelectField
                    label={sentence(TEXT.rulebook, { code })}
                    isDisabled={!isAdded}
                    options={rulebooks.map((id) => ({ value: id, label: tellScope(id) }))}
                    value={rulebook}
                    onChange={(id) => change(code, { rulebook: id })}
                  />
                )}
              </div>
            )
          })}
        </fieldset>
      )}
      <p className="muted">{t(TEXT.hint)}</p>
    </Stack>
  )
}
