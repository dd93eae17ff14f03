import type { ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  DecisionDialog,
  MemberName,
  Money,
  NOTHING,
  Price,
  Quantity,
  useDialogCount,
  useInstruments,
  useT,
} from '#renderer/kit/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { PaperButton } from '../papers/index.ts'
import { MovedPriceWarnings } from '../supervision/index.ts'
import { SettlementNote } from './results-tables.tsx'
import './day.css'

const TEXT = {
  title: m('Hand the {market} over: {date}', 'Przekaż {market} do rozliczenia: {date}'),
  confirm: m('Hand over', 'Przekaż'),
  done: m('The trades are handed over.', 'Transakcje zostały przekazane.'),
  file: m('File for the clearing house', 'Plik dla Izby'),
  RPM: m(
    'These sums and rights move into the members’ limits and holdings, which stand until the clearing house sends new figures.',
    'Te kwoty i prawa zmienią limity oraz stany posiadania członków, do czasu nadejścia nowych danych z Izby.',
  ),
  RIF: m(
    'The day’s trades can no longer be cancelled, and these settlement prices set the next static bands.',
    'Transakcji z tego dnia nie będzie już można anulować, a te kursy rozliczeniowe wyznaczą kolejne widełki statyczne.',
  ),
  nothing: m(
    'No limit, holding or price changes; the hand-over is only recorded.',
    'Żaden limit, stan posiadania ani kurs się nie zmieni; przekazanie zostanie tylko zapisane.',
  ),
  movements: m('Movements', 'Zmiany'),
  limit: m('Change in limit', 'Zmiana limitu'),
  rights: m('Change in rights', 'Zmiana stanu praw'),
  prices: m('Settlement prices', 'Kursy rozliczeniowe'),
  price: m('Settlement price', 'Kurs rozliczeniowy'),
}

function Consequence({ market, events }: { market: Market; events: VenueEvent[] }): ReactNode {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  const prices = events.filter((event) => event.type === 'settlement.fixed')
  const movements = events.flatMap((event) => (event.type === 'trades.handed-over' ? event.movements : []))
  const rows = movements
    .toSorted((a, b) => a.member.localeCompare(b.member))
    .flatMap(({ member, money, rights }) =>
      rights.map((moved, index) => ({ member, money, ...moved, isFirst: index === 0 })),
    )
  if (rows.length + prices.length === 0) return <p>{t(TEXT.nothing)}</p>
  return (
    <>
      <p>{t(TEXT[market])}</p>
      {market === 'RPM' ? (
        <DataTable
          label={TEXT.movements}
          rows={rows}
          rowKey={({ member, instrument }) => JSON.stringify([member, instrument])}
          empty={NOTHING}
          columns={[
            { header: COMMON.member, cell: (row) => row.isFirst && <MemberName id={row.member} /> },
            { header: TEXT.limit, align: 'right', cell: (row) => row.isFirst && <Money value={row.money} /> },
            { header: COMMON.instrument, cell: (row) => row.instrument },
            {
              header: TEXT.rights,
              align: 'right',
              cell: (row) => <Quantity value={row.quantity} unit={unitOf(row.instrument)} />,
            },
          ]}
        />
      ) : (
        <>
          <DataTable
            label={TEXT.prices}
            rows={prices}
            rowKey={({ instrument }) => instrument}
            empty={NOTHING}
            columns={[
              { header: COMMON.instrument, cell: (row) => row.instrument },
              { header: TEXT.price, align: 'right', cell: (row) => <Price value={row.price} /> },
            ]}
          />
          <SettlementNote />
        </>
      )}
    </>
  )
}

export function HandOverFile({ market, date }: { market: Market; date: IsoDate }): ReactNode {
  return <PaperButton small paper="hand-over" date={date} part={market} label={TEXT.file} />
}

export function HandOverDialog({ market, date }: { market: Market; date: IsoDate }): ReactNode {
  return (
    <DecisionDialog
      title={sentence(TEXT.title, { market, date: { date } })}
      size={market === 'RPM' ? 'large' : 'medium'}
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={{ cmd: 'clearing.handover', market, date }}
      refreshOn={useDialogCount()}
      consequence={(events) => (
        <>
          <div className="day-hand-over-file">
            <HandOverFile market={market} date={date} />
          </div>
          {market === 'RIF' && <MovedPriceWarnings date={date} />}
          <Consequence market={market} events={events} />
        </>
      )}
    />
  )
}
