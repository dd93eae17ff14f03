import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Columns, Row, SelectField, TextField, useT } from '#renderer/kit/index.ts'
import { tellScope } from '#shared/amendments/words.ts'
import { m } from '#shared/text/message.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { fieldKey, type FieldErrors, type NewCode } from './draft.ts'

const TEXT = {
  add: m('Add a certificate', 'Dodaj instrument'),
  code: m('Code', 'Kod'),
  indexName: m('Index (optional)', 'Indeks (opcjonalnie)'),
  rulebook: m('Rulebook', 'Regulamin'),
  remove: m('Remove this certificate', 'Usuń ten instrument'),
  listing: m(
    'From that date it can be listed, on the Markets screen.',
    'Od tego dnia będzie można wprowadzić go do obrotu na ekranie Rynki.',
  ),
}

interface CodeFieldsProps {
  /** Those that take further codes; the last is the usual one. */
  rulebooks: RulebookId[]
  codes: NewCode[]
  onChange: (codes: NewCode[]) => void
  errors: FieldErrors
}

export function CodeFields({ rulebooks, codes, onChange, errors }: CodeFieldsProps): ReactNode {
  const t = useT()
  const add = (): void =>
    onChange([...codes, ...rulebooks.slice(-1).map((rulebook) => ({ code: '', indexName: '', rulebook }))])
  return (
    <>
      {codes.map((row, index) => {
        const change = (typed: Partial<NewCode>): void => onChange(codes.with(index, { ...row, ...typed }))
        const isLastOfRulebook = codes.findLast(({ rulebook }) => rulebook === row.rulebook) === row
        return (
          <Columns key={index} template="3fr 3fr 2fr auto" className="rules-code">
            <TextField
              label={TEXT.code}
              isRequired
              autoFocus
              error={isLastOfRulebook && errors.get(fieldKey(row.rulebook, 'codes'))}
              value={row.code}
              onChange={(code) => change({ code })}
            />
            <TextField label={TEXT.indexName} value={row.indexName} onChange={(indexName) => change({ indexName })} />
            <SelectField
              label={TEXT.rulebook}
              options={rulebooks.map((value) => ({ value, label: t(tellScope(value)) }))}
              value={row.rulebook}
              onChange={(rulebook) => change({ rulebook })}
            />
            <Button
              iconOnly
              variant="quiet"
              icon={X}
              label={TEXT.remove}
              onPress={async () => onChange(codes.toSpliced(index, 1))}
            />
          </Columns>
        )
      })}
      <Row>
        <Button small icon={Plus} label={TEXT.add} onPress={add} />
        {codes.length > 0 && <small className="muted">{t(TEXT.listing)}</small>}
      </Row>
    </>
  )
}
