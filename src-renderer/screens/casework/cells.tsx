import type { ReactNode } from 'react'
import { COMMON, Quantity, scaleOfListing, TableQuantity, useInstrument, type Column } from '#renderer/kit/index.ts'
import type { DealTerms } from '#shared/records/otc.ts'
import { LABELS } from './labels.ts'
import './casework.css'

export function TwoLines({ first, second }: { first: ReactNode; second: ReactNode }): ReactNode {
  return (
    <div className="two-lines">
      <div>{first}</div>
      {second && <div className="muted">{second}</div>}
    </div>
  )
}

export function Rights({ of }: { of: { instrument: string; quantity: number } }): ReactNode {
  return <Quantity value={of.quantity} unit={useInstrument(of.instrument)?.unit ?? 'MWh'} />
}

type Lot = Pick<DealTerms, 'instrument' | 'quantity'>

/** A table's quantity, and the instrument under it. */
export function LotCell({ instrument, quantity }: Lot): ReactNode {
  const scale = scaleOfListing(useInstrument(instrument))
  return <TwoLines first={<TableQuantity value={quantity} {...scale} />} second={instrument} />
}

export const LOT: Column<Lot> = {
  header: COMMON.quantity,
  align: 'right',
  cell: ({ instrument, quantity }) => <LotCell instrument={instrument} quantity={quantity} />,
}

/** Where a decision is confirmed, both the rights and their MWh or toe stand. */
export const LOT_IN_FULL: Column<Lot> = {
  header: LABELS.quantity,
  align: 'right',
  cell: (terms) => <TwoLines first={<Rights of={terms} />} second={terms.instrument} />,
}
