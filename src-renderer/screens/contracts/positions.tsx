import type { ReactNode } from 'react'
import { Count, DataTable, EmptyState, MemberName, Money, useT } from '#renderer/kit/index.ts'
import type { ContractFile } from '#shared/api/contracts.ts'
import type { Grosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  positions: m('Positions', 'Pozycje'),
  member: m('Member', 'Członek giełdy'),
  contracts: m('Net contracts', 'Kontrakty netto'),
  result: m('Result at {price}', 'Wynik przy {price}'),
  none: m('Nobody holds a position', 'Nikt nie ma pozycji'),
}

interface PositionsProps {
  positions: ContractFile['positions'] | undefined
  hours: number
  price: Grosze
}

export function Positions({ positions, hours, price }: PositionsProps): ReactNode {
  const t = useT()
  return (
    <DataTable
      label={TEXT.positions}
      columns={[
        { header: TEXT.member, cell: ({ member }) => <MemberName id={member} /> },
        {
          header: TEXT.contracts,
          align: 'right',
          cell: ({ contracts }) => (contracts > 0 ? `+${contracts}` : contracts),
          sortBy: ({ contracts }) => contracts,
        },
        { header: 'MWh', align: 'right', cell: ({ contracts }) => <Count value={contracts * hours} /> },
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
