import { ChartCandlestick, ListPlus, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  COMMON,
  EmptyState,
  InstrumentField,
  Loading,
  navigate,
  openDialog,
  Page,
  PhaseBadge,
  routeTo,
  Tabs,
  useInstruments,
  useIsLive,
  useListedInstruments,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { marketView } from '#shared/api/markets.ts'
import { m } from '#shared/text/message.ts'
import { ListingDialog } from './listing-dialog.tsx'
import { ListingCorrections } from './listing-corrections.tsx'
import './markets.css'
import { OrderTicket } from './order-ticket.tsx'
import { Orders } from './orders.tsx'
import { Overview } from './overview.tsx'
import { Trades } from './trades.tsx'
import { RULEBOOK_NAMES, WORDS } from './words.ts'

const TEXT = {
  overview: m('Book and price', 'Tabela zleceń i kurs'),
  none: m('No instrument is listed', 'Nie ma jeszcze instrumentów'),
  unknown: m('There is no instrument “{code}”', 'Nie ma instrumentu „{code}”'),
  noneHint: m(
    'List one, and its book appears here.',
    'Wprowadź instrument do obrotu, a pojawi się tu jego tabela zleceń.',
  ),
}

export function MarketsPage({ path: [code], query }: ScreenProps): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const instruments = useInstruments()
  const [firstListed = instruments[0]] = useListedInstruments()
  const listing = code === undefined ? firstListed : instruments.find((instrument) => instrument.code === code)
  const market = useView(marketView, listing ? { instrument: listing.code } : null)

  const chooser = instruments.length > 0 && (
    <>
      <InstrumentField
        label={COMMON.instrument}
        hideLabel
        expiredToo
        value={listing?.code}
        onChange={(chosen) => navigate(routeTo(['markets', chosen], query))}
      />
      {market && <PhaseBadge phase={market.phase} suspended={market.suspended} />}
    </>
  )
  const actions = (
    <>
      {listing && market?.isUnused && <ListingCorrections code={listing.code} />}
      <Button
        icon={ListPlus}
        iconOnly={!!listing && !isLive}
        writes
        label={WORDS.listInstrument}
        onPress={() => openDialog(<ListingDialog />)}
      />
      {listing && !isLive && (
        <Button
          variant="primary"
          icon={Plus}
          writes
          label={WORDS.newOrder}
          onPress={() => openDialog(<OrderTicket instrument={listing.code} />)}
        />
      )}
    </>
  )
  return (
    <Page
      title={WORDS.markets}
      badge={chooser}
      subtitle={listing && RULEBOOK_NAMES[listing.rulebook]}
      actions={actions}
      fill
    >
      {listing ? (
        <Tabs
          key={listing.code}
          label={listing.code}
          param="tab"
          tabs={[
            {
              id: 'book',
              label: TEXT.overview,
              content: market ? <Overview listing={listing} market={market} /> : <Loading />,
            },
            { id: 'orders', label: COMMON.orders, content: <Orders instrument={listing.code} /> },
            { id: 'trades', label: COMMON.trades, content: <Trades instrument={listing.code} /> },
          ]}
        />
      ) : (
        <EmptyState
          icon={ChartCandlestick}
          title={code === undefined ? TEXT.none : t(TEXT.unknown, { code })}
          hint={TEXT.noneHint}
        />
      )}
    </Page>
  )
}
