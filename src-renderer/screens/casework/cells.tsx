import type { ReactNode } from 'react'
import { Quantity, useInstrument, type Column } from '#renderer/kit/index.ts'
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

/** A column with the quantity, and the instrument under it. */
export const LOT: Column<Pick<DealTerms, 'instrument' | 'quantity'>> = {
  header: LABELS.quantity,
  align: 'right',
  cell: (terms) => <TwoLines first={<Rights of={terms} />} second={terms.instrument} />,
}
