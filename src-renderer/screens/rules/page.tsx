import { Gavel } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, navigate, Page, routeTo, Row, Tabs, useToday } from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { resolutionsIn, statusOn } from '#shared/amendments/resolutions.ts'
import { m } from '#shared/text/message.ts'
import { AmendmentList } from './amendment-list.tsx'
import { Explanations } from './explanations.tsx'
import { SaveToFile, TakeFromFile } from './file/buttons.tsx'
import { InForce } from './in-force.tsx'
import { openAmend } from './open-amend.tsx'
import { ResolutionPage } from './resolution-page.tsx'
import { useAmendments } from './use-amendments.ts'
import { WORDS } from './words.ts'

const EXPLANATIONS = m('Explanations', 'Objaśnienia')

/** A first part that names no tab is a rule's id. */
export function RulesPage({ path: [first = 'in-force', id] }: ScreenProps): ReactNode {
  const today = useToday()
  const coming = resolutionsIn(useAmendments()).filter(([one]) => statusOn(one, today) === 'coming')
  if (first === 'amendments' && id !== undefined) return <ResolutionPage id={id} />
  const history = (
    <>
      <Row align="end">
        <SaveToFile />
        <TakeFromFile />
      </Row>
      <AmendmentList />
    </>
  )
  return (
    <Page
      title={WORDS.title}
      actions={<Button writes variant="primary" icon={Gavel} label={WORDS.amend} onPress={openAmend} />}
      fill
    >
      <Tabs
        label={WORDS.title}
        value={first === 'in-force' || first === 'amendments' ? first : 'explanations'}
        onChange={(tab) => navigate(routeTo(['rules', tab]), { replace: true })}
        tabs={[
          { id: 'in-force', label: WORDS.inForce, content: <InForce /> },
          { id: 'amendments', label: WORDS.amendments, count: coming.length, content: history },
          { id: 'explanations', label: EXPLANATIONS, content: <Explanations rule={first} /> },
        ]}
      />
    </Page>
  )
}
