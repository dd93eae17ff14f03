import { SearchX } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Columns,
  COMMON,
  DataTable,
  EmptyState,
  navigate,
  Panel,
  routeTo,
  Row,
  SearchField,
  SelectField,
  useRules,
  useT,
} from '#renderer/kit/index.ts'
import { RuleText } from '#renderer/kit/rule-text.tsx'
import { CHAPTERS, searchRules } from '#shared/rules/index.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  title: m('Rules', 'Zasady'),
  search: m('Search by word or §', 'Szukaj słowa lub §'),
  chapter: m('Subject', 'Temat'),
  all: m('All subjects', 'Wszystkie tematy'),
  nothing: m('No rule matches', 'Żadna zasada nie pasuje'),
  nothingHint: m(
    'Try fewer words, a § such as §47a, or all subjects.',
    'Wpisz mniej słów albo paragraf, np. §47a, lub wybierz wszystkie tematy.',
  ),
  caveat: m(
    'This is an explanation in our own words. The rulebook’s text is what binds.',
    'To objaśnienie własnymi słowami. Wiąże tekst regulaminu.',
  ),
}

export function Explanations({ rule: asked }: { rule: string }): ReactNode {
  const t = useT()
  const [query, setQuery] = useState('')
  const [chapter, setChapter] = useState('all')
  const inChapter = CHAPTERS.find(({ title }) => title.en === chapter)?.rules
  const rules = searchRules(query, t.language, useRules()).filter((rule) => inChapter?.includes(rule) ?? true)
  const shown = rules.find((rule) => rule.id === asked) ?? rules[0]
  const chapters = [
    { value: 'all', label: TEXT.all },
    ...CHAPTERS.map(({ title }) => ({ value: title.en, label: title })),
  ]
  const filters = (
    <Row>
      <SearchField label={TEXT.search} value={query} onChange={setQuery} />
      <SelectField label={TEXT.chapter} hideLabel options={chapters} value={chapter} onChange={setChapter} />
    </Row>
  )
  return (
    <>
      {filters}
      <Columns template={shown ? '2fr 3fr' : '1fr'} grow>
        <Panel flush>
          <DataTable
            label={TEXT.title}
            columns={[
              { header: m('Rule', 'Zasada'), wrap: true, cell: (rule) => t(rule.title) },
              { header: COMMON.number, align: 'right', cell: (rule) => <span className="unit">{rule.id}</span> },
            ]}
            rows={rules}
            rowKey={(rule) => rule.id}
            selected={shown?.id}
            onSelect={(rule) => navigate(routeTo(['rules', rule.id]), { replace: true })}
            empty={<EmptyState icon={SearchX} title={TEXT.nothing} hint={TEXT.nothingHint} />}
          />
        </Panel>
        {shown && (
          <Panel title={shown.title}>
            <RuleText rule={shown} />
            <small className="muted">{t(TEXT.caveat)}</small>
          </Panel>
        )}
      </Columns>
    </>
  )
}
