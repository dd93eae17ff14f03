import '../terminal.css'
import './public.css'
import { ChartCandlestick, Megaphone } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { publicAnnouncementsView, publicVenueView, type PublicVenue } from '#shared/api/public-page.ts'
import { quotesView } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import {
  COMMON,
  ConnectionBanner,
  EmptyState,
  Loading,
  Panel,
  PreferencesMenu,
  Tabs,
  useClock,
  useRoute,
  useT,
  useView,
  ViewProblems,
} from '../../kit/index.ts'
import { Announcements } from '../announcements.tsx'
import { ClockFeed } from '../clock-feed.tsx'
import { Market } from '../market.tsx'
import { Quotes } from '../quotes.tsx'
import { Results } from '../results.tsx'
import { TerminalRules } from '../rules.tsx'
import { WORDS } from '../words.ts'

const TEXT = {
  title: m('Live prices', 'Notowania'),
  more: m('Announcements and results', 'Komunikaty i wyniki'),
  none: m('No public announcements in the last two weeks', 'Brak komunikatów publicznych z ostatnich dwóch tygodni'),
  stale: m('What you see may be out of date.', 'Widoczne dane mogą być nieaktualne.'),
}

function PublicAnnouncements(): ReactNode {
  const announcements = useView(publicAnnouncementsView, {})
  if (announcements?.length === 0) return <EmptyState icon={Megaphone} title={TEXT.none} />
  return <Announcements announcements={announcements} />
}

function Markets({ venue: { instruments } }: { venue: PublicVenue }): ReactNode {
  const t = useT()
  const quotes = useView(quotesView, {})
  const chosen = useRoute((route) => route.query.instrument)
  if (!quotes) return <Loading />
  const listed = instruments.filter(({ code }) => quotes.some((quote) => quote.instrument === code))
  const listing =
    listed.find(({ code }) => code === chosen) ?? listed.find(({ market }) => market === 'RIF') ?? listed[0]
  return (
    <main className="terminal-workplace">
      <h1 className="visually-hidden">{t(TEXT.title)}</h1>
      <Quotes quotes={quotes} selected={listing?.code} />
      {listing ? (
        <Market listing={listing} isPublic />
      ) : (
        <EmptyState icon={ChartCandlestick} title={WORDS.noInstruments} />
      )}
      <Panel flush className="terminal-own">
        <Tabs
          label={TEXT.more}
          param="tab"
          tabs={[
            { id: 'announcements', label: WORDS.announcements, content: <PublicAnnouncements /> },
            { id: 'results', label: WORDS.results, content: <Results listings={instruments} /> },
          ]}
        />
      </Panel>
    </main>
  )
}

/** PUB-3: the market as anybody may see it. */
export function PublicPage(): ReactNode {
  const t = useT()
  const venue = useView(publicVenueView, {})
  const hasClock = useClock((clock) => clock.isSet)
  const title = [t(TEXT.title), venue?.name].filter(Boolean).join(' · ')
  useEffect(() => void (document.title = title), [title])
  return (
    <div className="terminal public-page">
      <header className="top-bar" data-mode={venue?.mode}>
        <div className="brand">
          {t(TEXT.title)} {venue?.mode === 'rehearsal' && <span className="mode">{t(COMMON.rehearsal)}</span>}
        </div>
        <ClockFeed />
        <span className="terminal-venue truncate">{venue?.name}</span>
        <PreferencesMenu />
      </header>
      <div className="banners">
        <ConnectionBanner advice={venue ? t(TEXT.stale) : ''} />
        <ViewProblems />
      </div>
      <TerminalRules told={venue?.amendments}>
        {venue && hasClock ? <Markets venue={venue} /> : <Loading />}
      </TerminalRules>
    </div>
  )
}
