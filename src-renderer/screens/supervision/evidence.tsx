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
import { isPattern, sightingsOf, type Alert, type Pattern } from '#shared/records/surveillance.ts'
import { evidenceOf, type EvidenceLine } from '#shared/story/evidence.ts'
import { formatClock } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { EvidenceChart } from './evidence-chart.tsx'

const TEXT = {
  evidence: m('Evidence', 'Dowody'),
  which: m('Evidence of', 'Dowody z godziny'),
  what: m('What', 'Co'),
}

function Lines({ pattern, scale }: { pattern: Pattern; scale: Scale }): ReactNode {
  const quantityColumn = useQuantityColumn<EvidenceLine>(scale)
  const t = useT()
  return (
    <DataTable
      label={TEXT.evidence}
      rows={evidenceOf(pattern)}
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
  const sightings = sightingsOf(alert)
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
