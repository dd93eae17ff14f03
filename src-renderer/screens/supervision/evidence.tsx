import './evidence.css'
import { useState, type ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  Price,
  scaleOfListing,
  SelectField,
  Time,
  useInstrument,
  useQuantityColumn,
  useT,
  type Scale,
} from '#renderer/kit/index.ts'
import type { Grosze } from '#shared/money.ts'
import { isPattern, type Alert, type Pattern } from '#shared/records/surveillance.ts'
import { formatClock } from '#shared/text/format.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Instant } from '#shared/time.ts'
import { EvidenceChart } from './evidence-chart.tsx'

const TEXT = {
  evidence: m('Evidence', 'Dowody'),
  which: m('Evidence of', 'Dowody z godziny'),
  what: m('What', 'Co'),
  trade: m('Trade {number}: {buyer} from {seller}', 'Transakcja {number}: {buyer} od {seller}'),
  order: m('Order “{id}”, pulled at {pulledAt}', 'Zlecenie „{id}”, wycofane o {pulledAt}'),
}

interface Line {
  key: string
  at: Instant
  what: Sentence
  price: Grosze
  quantity: number
}

function linesOf(pattern: Pattern): Line[] {
  const orders = (pattern.kind === 'layering' ? pattern.orders : []).map(
    ({ number, id, placedAt, pulledAt, price, quantity }): Line => {
      const what = sentence(TEXT.order, { id, pulledAt: formatClock(pulledAt) })
      return { key: `order ${number}`, at: placedAt, what, price, quantity }
    },
  )
  const trades = pattern.trades.map(({ number, at, buyer, seller, price, quantity }): Line => {
    const what = sentence(TEXT.trade, { number: String(number), buyer, seller })
    return { key: `trade ${number}`, at, what, price, quantity }
  })
  return [...orders, ...trades].toSorted((a, b) => a.at - b.at)
}

function Lines({ pattern, scale }: { pattern: Pattern; scale: Scale }): ReactNode {
  const quantityColumn = useQuantityColumn<Line>(scale)
  const t = useT()
  return (
    <DataTable
      label={TEXT.evidence}
      rows={linesOf(pattern)}
      rowKey={({ key }) => key}
      empty={null}
      columns={[
        { header: COMMON.time, cell: ({ at }) => <Time at={at} seconds /> },
        { header: TEXT.what, wrap: true, cell: ({ what }) => t(what) },
        { header: COMMON.price, align: 'right', cell: ({ price }) => <Price value={price} /> },
        quantityColumn(COMMON.quantity, (line) => line.quantity),
      ]}
    />
  )
}

/** A pattern's chart, beside its trades and orders. Of an alert that has several, the worst is shown first. */
export function Evidence({ alert }: { alert: Alert }): ReactNode {
  const listing = useInstrument(alert.instrument)
  const unit = listing?.unit ?? 'contract'
  const [chosen, choose] = useState<string>()
  const sightings = [{ at: alert.raisedAt, finding: alert.finding }, ...alert.later]
  const shown = chosen ?? String((alert.worst ?? -1) + 1)
  const pattern = sightings[Number(shown)]?.finding
  if (!pattern || !isPattern(pattern)) return null
  return (
    <>
      {sightings.length > 1 && (
        <SelectField
          label={TEXT.which}
          options={sightings.map(({ at }, place) => ({ value: String(place), label: formatClock(at) }))}
          value={shown}
          onChange={choose}
        />
      )}
      <div className="supervision-evidence">
        <EvidenceChart pattern={pattern} member={alert.member ?? ''} unit={unit} />
        <div className="supervision-evidence-lines">
          <Lines pattern={pattern} scale={scaleOfListing(listing)} />
        </div>
      </div>
    </>
  )
}
