import type { LoggedOrder, OrderCommand } from './row.ts'

type Tabled = LoggedOrder & { table: number }

const RANKS: Partial<Record<OrderCommand['cmd'], number>> = { 'order.place': -1, 'order.cancel': 1 }
const rankOf = ({ command }: LoggedOrder): number => RANKS[command.cmd] ?? 0
const orderOf = ({ command }: LoggedOrder): string => `${command.member}\n${command.id}`

/** A table that runs from the newest row to the oldest has the rows of one instant backwards too. */
export function oldestFirst<Row extends LoggedOrder>(rows: Row[]): Row[] {
  const neverRises = rows.every((row, index) => row.at <= (rows[index - 1] ?? row).at)
  return neverRises && rows[0]?.at !== rows.at(-1)?.at ? rows.toReversed() : rows
}

/** A row repeats another table's, or its order's last one. A change that comes back after another is no repeat. */
function withoutRepeats<Row extends Tabled>(rows: Row[]): Row[] {
  const firstTables = new Map<string, number>()
  const lastChanges = new Map<string, string>()
  return rows.filter((row) => {
    const text = JSON.stringify(row.command)
    const table = firstTables.get(text)
    const comesBack = table === row.table && rankOf(row) === 0 && lastChanges.get(orderOf(row)) !== text
    if (table !== undefined && !comesBack) return false
    firstTables.set(text, row.table)
    lastChanges.set(orderOf(row), text)
    return true
  })
}

/** Rows of one instant keep their places, except that an order is placed before it is changed, and cancelled last. */
function withinInstant<Row extends LoggedOrder>(rows: Row[]): Row[] {
  const lastFirst = Map.groupBy(rows.toSorted((a, b) => rankOf(a) - rankOf(b)).toReversed(), orderOf)
  return rows.map((row) => lastFirst.get(orderOf(row))?.pop() ?? row)
}

/** By time, without exact repeats, such as files that overlap hold. */
export function inOrder<Row extends Tabled>(rows: Row[]): Row[] {
  const ordered: Row[] = []
  let together: Row[] = []
  function flush(): void {
    for (const row of together.length > 1 ? withinInstant(withoutRepeats(together)) : together) ordered.push(row)
    together = []
  }
  for (const row of rows.toSorted((a, b) => a.at - b.at || a.entry - b.entry)) {
    const [first] = together
    if (first && (first.at !== row.at || first.entry !== row.entry)) flush()
    together.push(row)
  }
  flush()
  return ordered
}
