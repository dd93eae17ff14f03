import { EyeOff } from 'lucide-react'
import type { ReactNode } from 'react'
import type { BookSide } from '#shared/api/markets.ts'
import {
  publicInstrumentView,
  type PublicLevel,
  type PublicInstrument,
  type TerminalListing,
} from '#shared/api/terminal.ts'
import type { Amount } from '#shared/money.ts'
import { tellChangeKind } from '#shared/story/session-day.ts'
import { m } from '#shared/text/message.ts'
import {
  Callout,
  capitalised,
  Columns,
  COMMON,
  DataTable,
  EmptyState,
  Facts,
  Panel,
  PhaseBadge,
  Price,
  RuleLink,
  TableQuantity,
  Time,
  useQuantityColumn,
  useT,
  useView,
  type Scale,
} from '../kit/index.ts'
import { Book } from '../trading/index.ts'
import { groszeOf, scaleOf } from './venue.ts'
import { WORDS } from './words.ts'

const TEXT = {
  indicative: m('Indicative price', 'Kurs teoretyczny'),
  staticBand: m('Static band', 'Widełki statyczne'),
  dynamicBand: m('Dynamic band', 'Widełki dynamiczne'),
  or: m(' or ', ' albo '),
  tape: m('Latest trades', 'Ostatnie transakcje'),
  noTrades: m('No session trades today', 'Dziś nie było transakcji sesyjnych'),
  delayedPublic: m(
    'By the Board’s decision this market’s orders and trades are not shown. The announcements give the reason.',
    'Decyzją Zarządu Giełdy zlecenia i transakcje z tego rynku nie są pokazywane. Przyczynę podano w komunikatach.',
  ),
  delayedHint: m(
    'By the Board’s decision this market’s orders and trades are not shown. You can still trade, and you see your own.',
    'Decyzją Zarządu Giełdy zlecenia i transakcje z tego rynku nie są pokazywane. Nadal możesz handlować i widzisz własne.',
  ),
}

const sideOf = (levels: PublicLevel[]): BookSide => ({
  levels: levels.map((level) => ({ ...level, price: groszeOf(level.price) })),
  deeper: 0,
})

function Figures({ market, scale }: { market: PublicInstrument; scale: Scale }): ReactNode {
  const t = useT()
  const { last, volume, indicative, staticBand, dynamicBand } = market
  const joined = (prices: Amount[], by: string): string => prices.map((money) => t.value({ money })).join(by)
  return (
    <Facts
      layout="strip"
      facts={[
        { label: COMMON.lastPrice, value: <Price value={last} /> },
        indicative
          ? { label: TEXT.indicative, value: joined(indicative.prices, t(TEXT.or)) }
          : { label: COMMON.volume, value: <TableQuantity value={volume} {...scale} /> },
        dynamicBand && { label: TEXT.dynamicBand, value: joined(dynamicBand, '–') },
        staticBand && { label: TEXT.staticBand, value: joined(staticBand, '–') },
      ]}
    />
  )
}

function Tape({ market, scale }: { market: PublicInstrument; scale: Scale }): ReactNode {
  const quantityColumn = useQuantityColumn<PublicInstrument['trades'][number]>(scale)
  const t = useT()
  return (
    <Panel title={TEXT.tape} flush>
      <DataTable
        label={TEXT.tape}
        rows={market.trades}
        rowKey={(trade) => trade.number}
        rowTone={(trade) => (trade.cancelled ? 'muted' : undefined)}
        empty={<EmptyState title={TEXT.noTrades} />}
        columns={[
          {
            header: COMMON.time,
            cell: ({ at, cancelled }) => (cancelled ? t(COMMON.tradeCancelled) : <Time at={Date.parse(at)} seconds />),
          },
          {
            header: COMMON.price,
            align: 'right',
            cell: ({ price, cancelled }) =>
              cancelled ? (
                <s>
                  <Price value={price} />
                </s>
              ) : (
                <Price value={price} />
              ),
          },
          quantityColumn(COMMON.quantity, (trade) => trade.quantity),
        ]}
      />
    </Panel>
  )
}

function SessionChanged({ change }: { change: PublicInstrument['sessionChanges'][number] }): ReactNode {
  const stamp = { at: Date.parse(change.at) }
  const told = tellChangeKind(
    change.kind === 'moved'
      ? { kind: change.kind, stamp, hours: { start: Date.parse(change.start), end: Date.parse(change.end) } }
      : { kind: change.kind, stamp },
  )
  return <Callout tone="warning" title={capitalised(useT()(told))} />
}

/** One instrument, as every member and the public see it. */
export function Market({ listing, isPublic }: { listing: TerminalListing; isPublic?: boolean }): ReactNode {
  const { code, rulebook } = listing
  const scale = scaleOf(listing)
  const market = useView(publicInstrumentView, { instrument: code })
  return (
    <section className="terminal-market" aria-label={code}>
      <header>
        <div>
          <h2>{code}</h2>
          {market && <PhaseBadge phase={market.phase} suspended={market.suspended} />}
        </div>
        {market && !market.delayed && <Figures market={market} scale={scale} />}
      </header>
      {market?.sessionChanges.map((change) => (
        <SessionChanged key={change.kind} change={change} />
      ))}
      {market?.delayed && (
        <Panel grow>
          <EmptyState icon={EyeOff} title={WORDS.delayed} hint={isPublic ? TEXT.delayedPublic : TEXT.delayedHint}>
            {!isPublic && <RuleLink rule="PUB-3" rulebook={rulebook} />}
          </EmptyState>
        </Panel>
      )}
      {market && !market.delayed && (
        <Columns grow>
          <Book buys={sideOf(market.buys)} sells={sideOf(market.sells)} {...scale} />
          <Tape market={market} scale={scale} />
        </Columns>
      )}
    </section>
  )
}
