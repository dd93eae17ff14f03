import type { ReactNode } from 'react'
import { Count, DataTable, EmptyState, MemberName, Money, RuleLink, useT } from '#renderer/kit/index.ts'
import type { ContractFile } from '#shared/api/contracts.ts'
import type { Grosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import { WORDS } from './words.ts'

const METHODS = {
  'CLR-3': m(
    'the daily price is the mean of the day’s last 10 trades that are neither cancelled nor reported late, or else the previous price.',
    'kurs dzienny to średnia z 10 ostatnich transakcji dnia, nieanulowanych i niezgłoszonych po terminie, a w ich braku kurs poprzedni.',
  ),
  'CLR-4': m(
    'a month’s final price is the mean of its days’ TGe24 values.',
    'ostateczny kurs kontraktu miesięcznego to średnia dziennych wartości TGe24.',
  ),
}

const TEXT = {
  positions: m('Positions', 'Pozycje'),
  member: m('Member', 'Członek giełdy'),
  contracts: m('Net contracts', 'Kontrakty netto'),
  result: m('Result at {price}', 'Wynik przy {price}'),
  none: m('Nobody holds a position', 'Nikt nie ma pozycji'),
}

/** LIVE-7 */
export function Assumption({ rule }: { rule: keyof typeof METHODS }): ReactNode {
  const t = useT()
  return (
    <p className="muted contracts-note">
      {t(WORDS.ours)}: {t(METHODS[rule])} <RuleLink rule={rule} rulebook="rif-2017" />
    </p>
  )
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
