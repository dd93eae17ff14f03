import { ListPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, COMMON, Page, Tabs, useToday } from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { isDate, type IsoDate } from '#shared/time.ts'
import './contracts.css'
import { Daily } from './daily.tsx'
import { IndexMonth } from './index-month.tsx'
import { Listed } from './listed.tsx'
import { openListing } from './listing-dialog.tsx'
import { WORDS } from './words.ts'

export function ContractsPage({ path: [code], query }: ScreenProps): ReactNode {
  const today = useToday()
  const orToday = (date = ''): IsoDate => (isDate(date) ? date : today)
  return (
    <Page
      title={COMMON.contracts}
      actions={<Button icon={ListPlus} writes label={WORDS.list} onPress={() => openListing()} />}
    >
      <Tabs
        label={COMMON.contracts}
        param="tab"
        tabs={[
          { id: 'listed', label: COMMON.contracts, content: <Listed code={code} /> },
          { id: 'daily', label: WORDS.daily, content: <Daily date={orToday(query.date)} /> },
          { id: 'index', label: WORDS.index, content: <IndexMonth date={orToday(query.month)} /> },
        ]}
      />
    </Page>
  )
}
