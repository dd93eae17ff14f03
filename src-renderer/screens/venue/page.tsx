import './venue.css'
import { ListChecks, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton, Page, Tabs, useIsLive } from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { TerminalServerTab } from '../terminals/index.ts'
import { Exchange } from './exchange.tsx'
import { Mandates } from './mandates.tsx'
import { People } from './people/people.tsx'
import { RecoveryPage } from './recovery/page.tsx'
import { SetUpPage } from './set-up/page.tsx'
import { SET_UP, useIsAdministrator, useVenues, WORDS } from './venues.ts'

const TEXT = {
  guide: m('Set-up guide', 'Kreator uruchomienia'),
  exchange: m('The exchange', 'Dane giełdy'),
  terminal: m('Member terminal', 'Terminal członków'),
}

function VenuePage(): ReactNode {
  const isLive = useIsLive()
  const canSetUp = useVenues()?.canSetUp
  const isAdministrator = useIsAdministrator()
  const actions = canSetUp ? (
    <LinkButton variant="primary" icon={Plus} href={SET_UP} label={WORDS.setUp} />
  ) : (
    isLive && isAdministrator && <LinkButton icon={ListChecks} href={SET_UP} label={TEXT.guide} />
  )
  return (
    <Page title={WORDS.title} actions={actions}>
      <Tabs
        label={WORDS.title}
        param="tab"
        tabs={[
          { id: 'exchange', label: TEXT.exchange, content: <Exchange /> },
          isLive && { id: 'people', label: WORDS.people, content: <People /> },
          { id: 'mandates', label: WORDS.mandates, content: <Mandates /> },
          { id: 'terminal', label: TEXT.terminal, content: <TerminalServerTab /> },
        ]}
      />
    </Page>
  )
}

export function VenueScreen({ path: [part], query }: ScreenProps): ReactNode {
  if (part === 'set-up') return <SetUpPage step={query.step} />
  return part === 'recovery' ? <RecoveryPage /> : <VenuePage />
}
