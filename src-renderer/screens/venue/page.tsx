import './venue.css'
import { ListChecks, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton, Page, Tabs, useVenue } from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import type { VenueTab } from './define-tab.ts'
import { RecoveryPage } from './recovery/page.tsx'
import { SetUpPage } from './set-up/page.tsx'
import { SET_UP, useIsAdministrator, useVenues, WORDS } from './venues.ts'

const TABS = Object.values(
  import.meta.glob<VenueTab>('../*/venue-tab*.tsx', { eager: true, import: 'default' }),
).toSorted((a, b) => a.order - b.order)

const GUIDE = m('Set-up guide', 'Kreator uruchomienia')

function VenuePage(): ReactNode {
  const mode = useVenue()?.profile.mode
  const canSetUp = useVenues()?.canSetUp
  const isAdministrator = useIsAdministrator()
  const actions = canSetUp ? (
    <LinkButton variant="primary" icon={Plus} href={SET_UP} label={WORDS.setUp} />
  ) : (
    mode === 'live' && isAdministrator && <LinkButton icon={ListChecks} href={SET_UP} label={GUIDE} />
  )
  return (
    <Page title={WORDS.title} actions={actions}>
      <Tabs
        label={WORDS.title}
        param="tab"
        tabs={TABS.filter((tab) => (tab.mode ?? mode) === mode).map(({ id, label, component: Content }) => ({
          id,
          label,
          content: <Content />,
        }))}
      />
    </Page>
  )
}

export default function VenueScreen({ path: [part], query }: ScreenProps): ReactNode {
  if (part === 'set-up') return <SetUpPage step={query.step} />
  return part === 'recovery' ? <RecoveryPage /> : <VenuePage />
}
