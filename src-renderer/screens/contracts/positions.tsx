import type { ReactNode } from 'react'
import { Count, DataTable, EmptyState, MemberName, Money, useQuantityColumn, useT } from '#renderer/kit/index.ts'
import type { ContractFile } from '#shared/api/contracts.ts'
import type { Grosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  positions: m('Positions', 'Pozycje'),
  member: m('Member', 'Członek giełdy'),
  net: m('Net', 'Netto'),
  result: m('Result at {price}', 'Wynik przy {price}'),
  none: m('Nobody holds a position', 'Nikt nie ma pozycji'),
}

interface PositionsProps {
  positions: ContractFile['positions'] | undefined
  hours: number
  price: Grosze
  /** Contracts and MWh both, as where a settlement is confirmed. */
  inFull?: boolean
}

export function Positions({ positions, hours, price, inFull }: PositionsProps): ReactNode {
  const t = useT()
  const quantityColumn = useQuantityColumn<ContractFile['positions'][number]>({
    unit: 'contract',
    hours: inFull ? null : hours,
  })
  return (
    <DataTable
      label={TEXT.positions}
      columns={[
        { header: TEXT.member, cell: ({ member }) => <MemberName id={member} /> },
        quantityColumn(TEXT.net, ({ contracts }) => contracts, { signed: true, sortable: true }),
        !!inFull && { header: 'MWh', align: 'right', cell: ({ contracts }) => <Count value={contracts * hours} /> },
        {
          header: t(TEXT.result, { price: { money: price } }),
          align: 'right',
          cell: ({ money }) => <Money value={money} />,
        },
      ]}
      rows={positions}
      rowKey={({ member }) => member}
      empty={<EmptyState title={TEXT.none} />}
    />
  )
}
