import type { ReactNode } from 'react'
import { useInstruments, useT } from '#renderer/kit/index.ts'
import type { MemberFigures } from '#shared/api/imports.ts'
import { amountInGrosze, divideHalfUp, printGrosze, type Amount } from '#shared/money.ts'
import { unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import type { Line } from './plan.ts'

const TEXT = {
  limits: m(
    'The file’s limits add up to {total} PLN, against {before} PLN in force{isAll, select, true {} other { for these members, and {all} PLN for all}}.',
    'Suma limitów w pliku: {total} zł; dotychczas {before} zł{isAll, select, true {} other { dla tych członków, a {all} zł dla wszystkich}}.',
  ),
  holdings: m(
    '{instrument} adds up to {total} in the file, against {before} in force{isAll, select, true {} other { for these members, and {all} for all}}.',
    'Suma {instrument} w pliku: {total}; dotychczas {before}{isAll, select, true {} other { u tych członków, a {all} u wszystkich}}.',
  ),
  index: m('The mean of the file’s values is {mean} PLN/MWh.', 'Średnia wartości w pliku: {mean} zł/MWh.'),
}

const sumOf = (amounts: readonly Amount[]): bigint => amounts.reduce((sum, amount) => sum + amountInGrosze(amount), 0n)
const countOf = (quantities: readonly number[]): number => quantities.reduce((sum, quantity) => sum + quantity, 0)

/** The file's total against the figures in force, where a wrong unit or a missing page shows at a glance. */
export function Totals({ lines, figures }: { lines: readonly Line[]; figures: readonly MemberFigures[] }): ReactNode {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  const limits = lines.flatMap(({ meant, before }) =>
    meant?.cmd === 'clearing.limit' ? { ...meant, before: String(before) } : [],
  )
  const holdings = lines.flatMap(({ meant, before }) =>
    meant?.cmd === 'clearing.holding' ? { ...meant, before: Number(before) } : [],
  )
  const values = lines.flatMap(({ meant }) => (meant?.cmd === 'index.record' ? meant.value : []))

  const said = [...Map.groupBy(holdings, ({ instrument }) => instrument)].map(([instrument, rows]) => {
    const unit = unitOf(instrument)
    const before = countOf(rows.map((row) => row.before))
    const all = countOf(figures.map((of) => of.holdings.find((held) => held.instrument === instrument)?.held ?? 0))
    return t(TEXT.holdings, {
      instrument,
      total: { quantity: countOf(rows.map(({ quantity }) => quantity)), unit },
      before: { quantity: before, unit },
      all: { quantity: all, unit },
      isAll: String(all === before),
    })
  })
  if (limits.length > 0) {
    const [before, all] = [sumOf(limits.map((row) => row.before)), sumOf(figures.map(({ limit }) => limit))]
    said.push(
      t(TEXT.limits, {
        total: { money: printGrosze(sumOf(limits.map(({ amount }) => amount))) },
        before: { money: printGrosze(before) },
        all: { money: printGrosze(all) },
        isAll: String(all === before),
      }),
    )
  }
  if (values.length > 0)
    said.push(t(TEXT.index, { mean: { money: printGrosze(divideHalfUp(sumOf(values), BigInt(values.length))) } }))
  return said.map((words) => <p key={words}>{words}</p>)
}
