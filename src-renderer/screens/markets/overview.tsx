import { ChartLine, Scale } from 'lucide-react'
import { useCallback, type ReactNode } from 'react'
import {
  Callout,
  Columns,
  COMMON,
  Count,
  EmptyState,
  ErrorBoundary,
  Facts,
  Money,
  openDialog,
  Panel,
  Price,
  RuleLink,
  scaleOfListing,
  TableQuantity,
  useT,
} from '#renderer/kit/index.ts'
import type { AuctionPicture, InstrumentMarket } from '#shared/api/markets.ts'
import type { Auction, AuctionOutlook } from '#shared/records/trading.ts'
import type { Listing } from '#shared/records/venue.ts'
import { AUCTION_REASONS } from '#shared/story/auction.ts'
import { tellRestriction } from '#shared/story/halts.ts'
import { m } from '#shared/text/message.ts'
import type { Side } from '#shared/vocabulary.ts'
import { Book } from '#renderer/trading/index.ts'
import { CurvesChart } from './curves-chart.tsx'
import { LevelDialog } from './level-dialog.tsx'
import { PriceChart } from './price-chart.tsx'
import { MarketBands } from '../contracts/index.ts'

const TEXT = {
  index: m('Mean price', 'Średni kurs'),
  low: m('Lowest', 'Kurs min'),
  high: m('Highest', 'Kurs max'),
  restricted: m('Trading is restricted: {terms}.', 'Obrót jest ograniczony: {terms}.'),
  indicativeFixing: m('Indicative fixing', 'Teoretyczny kurs jednolity'),
  indicativeBalancing: m('Indicative balancing price', 'Teoretyczny kurs równoważenia'),
  ifNow: m('if the auction were held now', 'gdyby aukcja odbyła się teraz'),
  price: m('{price} for {volume}', '{price}, wolumen {volume}'),
  draw: m('{price} or {other} for {volume}', '{price} albo {other}, wolumen {volume}'),
  fixing: m('Fixing: ', 'Kurs jednolity: '),
  uncrossed: m(
    'No price: no buy order reaches a sell order.',
    'Brak kursu: żadne zlecenie kupna nie sięga zlecenia sprzedaży.',
  ),
  noOrders: m('No orders yet', 'Nie ma jeszcze zleceń'),
  noOrdersHint: m(
    'Demand and supply are drawn here as orders gather.',
    'Gdy napłyną zlecenia, pojawią się tu popyt i podaż.',
  ),
  day: m('Today’s price', 'Kurs dzisiejszej sesji'),
  noTrades: m('No session trades today', 'Dziś nie było transakcji sesyjnych'),
  noTradesHint: m('The price is drawn here from the first one.', 'Wykres kursu pojawi się wraz z pierwszą.'),
}

interface MarketProps {
  listing: Listing
  market: InstrumentMarket
}

/** An auction's price, and the rule that chose it. */
function Verdict({ listing, auction }: { listing: Listing; auction: AuctionOutlook | Auction }): ReactNode {
  const t = useT()
  const [price, other] = 'price' in auction ? [auction.price] : auction.prices
  const { rule, text } = AUCTION_REASONS[auction.rule]
  const values = {
    price: { money: price },
    other: { money: other ?? price },
    volume: { quantity: auction.volume, unit: listing.unit },
  }
  return (
    <div className="markets-verdict">
      <strong>
        {'price' in auction && t(TEXT.fixing)}
        {t(other === undefined ? TEXT.price : TEXT.draw, values)}
      </strong>
      <p>
        {t(text)} <RuleLink rule={rule} rulebook={listing.rulebook} />
      </p>
    </div>
  )
}

function AuctionPanel({ listing, auction }: { listing: Listing; auction: AuctionPicture }): ReactNode {
  const { curves, outlook } = auction
  const t = useT()
  return (
    <Panel title={listing.market === 'RIF' ? TEXT.indicativeBalancing : TEXT.indicativeFixing} note={TEXT.ifNow}>
      {curves.length === 0 ? (
        <EmptyState icon={Scale} title={TEXT.noOrders} hint={TEXT.noOrdersHint} />
      ) : (
        <>
          {outlook ? (
            <Verdict listing={listing} auction={outlook} />
          ) : (
            <p className="markets-verdict">{t(TEXT.uncrossed)}</p>
          )}
          <CurvesChart {...auction} listing={listing} />
        </>
      )}
    </Panel>
  )
}

function DayPanel({ listing, market: { prices, fixing, hours } }: MarketProps): ReactNode {
  return (
    <Panel title={TEXT.day}>
      {fixing && <Verdict listing={listing} auction={fixing} />}
      {prices.length > 0 ? (
        <PriceChart prices={prices} hours={hours} unit={listing.unit} />
      ) : (
        <EmptyState icon={ChartLine} title={TEXT.noTrades} hint={TEXT.noTradesHint} />
      )}
    </Panel>
  )
}

export function Overview({ listing, market }: MarketProps): ReactNode {
  const t = useT()
  const { session } = market.results
  const openLevel = useCallback(
    (side: Side, price: number) =>
      openDialog(<LevelDialog instrument={listing.code} side={side} price={price} />, 'level'),
    [listing.code],
  )
  return (
    <>
      <Panel>
        <Facts
          layout="strip"
          facts={[
            { label: COMMON.lastPrice, value: <Price value={market.last} /> },
            { label: listing.indexName ?? TEXT.index, value: <Price value={session.index} /> },
            { label: TEXT.low, value: <Price value={session.min} /> },
            { label: TEXT.high, value: <Price value={session.max} /> },
            { label: COMMON.volume, value: <TableQuantity value={session.volume} {...scaleOfListing(listing)} /> },
            { label: COMMON.value, value: <Money value={session.value} /> },
            { label: COMMON.trades, value: <Count value={session.trades} /> },
          ]}
        />
      </Panel>
      {market.restriction && (
        <Callout tone="warning">
          {t(TEXT.restricted, { terms: tellRestriction(market.restriction, [listing.unit]) })}{' '}
          <RuleLink rule="HALT-7" rulebook={listing.rulebook} />
        </Callout>
      )}
      <ErrorBoundary>
        <MarketBands instrument={listing.code} />
      </ErrorBoundary>
      <Columns template="2fr 3fr" grow className="markets-overview">
        <Book buys={market.buys} sells={market.sells} {...scaleOfListing(listing)} onOpenLevel={openLevel} />
        {market.auction ? (
          <AuctionPanel listing={listing} auction={market.auction} />
        ) : (
          <DayPanel listing={listing} market={market} />
        )}
      </Columns>
    </>
  )
}
