import { Gavel } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Row, Tabs, useToday } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { AmendmentList, openAmendInPlace, RULES_WORDS, TakeFromFile, TermsTable } from '../../rules/index.ts'
import { Step } from './frame.tsx'

const TEXT = {
  line: m(
    'The venue is running, and you are signed in. It starts from the rulebooks of 2017: record what your Board has changed since, or take it from another venue’s file. Do so now, because an amendment may have a past date only until its market has an instrument.',
    'Giełda już działa, a Ty masz do niej dostęp. Punktem wyjścia są regulaminy z 2017 roku: wpisz, co Zarząd zmienił od tamtej pory, albo wczytaj to z pliku innej giełdy. Zrób to teraz, bo zmiana może mieć datę wsteczną tylko dopóty, dopóki na jej rynku nie ma instrumentów.',
  ),
}

export function RulesStep({ onDone }: { onDone: () => void }): ReactNode {
  const today = useToday()
  return (
    <Step name="rules" line={TEXT.line} onNext={onDone}>
      <Row>
        <Button writes icon={Gavel} label={RULES_WORDS.amend} onPress={openAmendInPlace} />
        <TakeFromFile />
      </Row>
      <Tabs
        label={RULES_WORDS.title}
        param="tab"
        tabs={[
          { id: 'amendments', label: RULES_WORDS.amendments, content: <AmendmentList /> },
          { id: 'in-force', label: RULES_WORDS.inForce, content: <TermsTable date={today} /> },
        ]}
      />
    </Step>
  )
}
