import { ChartCandlestick, CirclePause } from 'lucide-react'
import type { ReactNode } from 'react'
import { announcementsView, ownDealsView, quotesView, type Quote, type TerminalVenue } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import {
  Button,
  Callout,
  COMMON,
  EmptyState,
  Loading,
  Panel,
  setQuery,
  Tabs,
  useRoute,
  useT,
  useView,
  ViewProblems,
} from '../kit/index.ts'
import { Announcements } from './announcements.tsx'
import { Cover } from './cover.tsx'
import { Deals } from './deals.tsx'
import { StatementsAsked } from './forms.tsx'
import { Market } from './market.tsx'
import { useNews } from './news.ts'
import { OrderPanel } from './order-panel.tsx'
import { Orders } from './orders.tsx'
import { Quotes } from './quotes.tsx'
import { Results } from './results.tsx'
import { Trades } from './trades.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  own: m('Your business', 'Twoje sprawy'),
  deals: m('OTC deals', 'Pozasesyjne'),
  cover: m('Cover and positions', 'Pokrycie i pozycje'),
  suspended: m(
    'Trading is suspended in {instruments}. Orders stay in the book and can be cancelled.',
    'Obrót jest zawieszony: {instruments}. Zlecenia pozostają w tabeli zleceń i można je anulować.',
  ),
  read: m('Read the announcement', 'Przeczytaj komunikat'),
  blocked: m(
    'The exchange has blocked your new orders and deals. You can still cancel.',
    'Giełda zablokowała Twoje nowe zlecenia i transakcje. Nadal możesz je anulować.',
  ),
  stopped: m('The venue takes no commands at the moment.', 'Giełda nie przyjmuje w tej chwili poleceń.'),
  phone: m('The session’s chair: {phone}.', 'Przewodniczący sesji: {phone}.'),
}

function Banners({ venue, quotes }: { venue: TerminalVenue; quotes: Quote[] }): ReactNode {
  const t = useT()
  const suspended = quotes.filter((quote) => quote.suspended).map((quote) => quote.instrument)
  const phone = venue.phone && t(TEXT.phone, { phone: venue.phone })
  const read = <Button small label={TEXT.read} onPress={() => setQuery({ tab: 'announcements' })} />
  return (
    <div className="banners">
      {!venue.takesCommands && <Callout tone="danger">{`${t(TEXT.stopped)} ${phone}`}</Callout>}
      {venue.member.blocked && <Callout tone="danger">{`${t(TEXT.blocked)} ${phone}`}</Callout>}
      {suspended.length > 0 && (
        <Callout tone="danger" icon={CirclePause} actions={read}>
          {t(TEXT.suspended, { instruments: suspended.join(', ') })}
        </Callout>
      )}
      <StatementsAsked />
      <ViewProblems />
    </div>
  )
}

function OwnTabs({ venue, instrument }: { venue: TerminalVenue; instrument: string | undefined }): ReactNode {
  const deals = useView(ownDealsView, {})
  const announcements = useView(announcementsView, {})
  const unread = useNews(announcements)
  const toConfirm = deals?.filter(({ actions }) => actions.includes('confirm')).length
  return (
    <Panel flush className="terminal-own units-may-wrap">
      <Tabs
        label={TEXT.own}
        param="tab"
        tabs={[
          { id: 'orders', label: COMMON.orders, content: <Orders /> },
          { id: 'trades', label: COMMON.trades, content: <Trades /> },
          venue.member.markets.includes('RPM') && {
            id: 'deals',
            label: TEXT.deals,
            count: toConfirm,
            content: <Deals deals={deals} venue={venue} instrument={instrument} />,
          },
          { id: 'cover', label: TEXT.cover, content: <Cover markets={venue.member.markets} /> },
          { id: 'results', label: WORDS.results, content: <Results listings={venue.instruments} /> },
          {
            id: 'announcements',
            label: WORDS.announcements,
            count: unread,
            content: <Announcements announcements={announcements} />,
          },
        ]}
      />
    </Panel>
  )
}

export function Workplace({ venue }: { venue: TerminalVenue }): ReactNode {
  const t = useT()
  const quotes = useView(quotesView, {})
  const chosen = useRoute((route) => route.query.instrument)
  if (!quotes) return <Loading />
  const listed = venue.instruments.filter(({ code }) => quotes.some((quote) => quote.instrument === code))
  const listing =
    listed.find(({ code }) => code === chosen) ??
    listed.find(({ market }) => venue.member.markets.includes(market)) ??
    listed[0]
  return (
    <>
      <Banners venue={venue} quotes={quotes} />
      <main className="terminal-workplace">
        <h1 className="visually-hidden">{t(WORDS.terminal)}</h1>
        <Quotes quotes={quotes} selected={listing?.code} />
        {listing ? <Market listing={listing} /> : <EmptyState icon={ChartCandlestick} title={WORDS.noInstruments} />}
        {listing && <OrderPanel listing={listing} listed={listed} member={venue.member} />}
        <OwnTabs venue={venue} instrument={listing?.code} />
      </main>
    </>
  )
}
