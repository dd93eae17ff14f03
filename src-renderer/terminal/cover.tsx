import type { ReactNode } from 'react'
import { ownCoverView, type OwnCover } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import type { Market } from '#shared/vocabulary.ts'
import { COMMON, DataTable, EmptyState, Facts, INSTRUMENT_COLUMN, Loading, Money, useT, useView } from '../kit/index.ts'
import { SettlementsButton } from './settlements.tsx'
import { useOwnQuantityColumn } from './venue.ts'

const TEXT = {
  limit: m('Transaction limit', 'Limit transakcyjny'),
  rights: m('Rights', 'Prawa majątkowe'),
  holding: m('Held', 'Stan posiadania'),
  traded: m('Traded, net', 'Saldo transakcji'),
  offered: m('In orders', 'W zleceniach'),
  blocked: m('Blocked', 'Zablokowane'),
  free: m('Free to sell', 'Wolne do sprzedaży'),
  positions: m('Futures positions', 'Pozycje w kontraktach'),
  contract: m('Contract', 'Kontrakt'),
  position: m('Position', 'Pozycja'),
  passed: m('passed to the clearing house at {price}', 'przekazana Izbie po kursie {price}'),
  noPositions: m('No open positions', 'Brak otwartych pozycji'),
}

function Rights({ cover }: { cover: OwnCover }): ReactNode {
  const quantityColumn = useOwnQuantityColumn<OwnCover['rights'][number]>()
  return (
    <div className="terminal-rights">
      <Facts
        layout="strip"
        facts={[
          { label: TEXT.limit, value: <Money value={cover.limit} /> },
          { label: COMMON.available, value: <Money value={cover.available} /> },
        ]}
      />
      <DataTable
        label={TEXT.rights}
        rows={cover.rights}
        rowKey={(row) => row.instrument}
        empty={null}
        columns={[
          INSTRUMENT_COLUMN,
          quantityColumn(TEXT.holding, (row) => row.holding),
          quantityColumn(TEXT.traded, (row) => row.traded || null),
          quantityColumn(TEXT.offered, (row) => row.offered || null),
          quantityColumn(TEXT.blocked, (row) => row.blocked || null),
          quantityColumn(TEXT.free, (row) => row.free),
        ]}
      />
    </div>
  )
}

export function Cover({ markets }: { markets: Market[] }): ReactNode {
  const t = useT()
  const quantityColumn = useOwnQuantityColumn<OwnCover['positions'][number]>()
  const cover = useView(ownCoverView, {})
  if (!cover) return <Loading />
  return (
    <>
      {cover.settlements.length > 0 && <SettlementsButton />}
      <div className="terminal-cover">
        {markets.includes('RPM') && <Rights cover={cover} />}
        {markets.includes('RIF') && (
          <DataTable
            label={TEXT.positions}
            rows={cover.positions}
            rowKey={(row) => row.instrument}
            empty={<EmptyState title={TEXT.noPositions} />}
            columns={[
              {
                header: TEXT.contract,
                wrap: true,
                cell: ({ instrument, passedAt }) => (
                  <>
                    {instrument}
                    {passedAt && <div className="unit">{t(TEXT.passed, { price: { money: passedAt } })}</div>}
                  </>
                ),
              },
              quantityColumn(TEXT.position, (row) => row.contracts),
            ]}
          />
        )}
      </div>
    </>
  )
}
