import { LOG_EVENTS } from './events.ts'
import type { LoggedOrder } from './row.ts'

const RANKS = new Map(LOG_EVENTS.map((event, rank) => [`order.${event}`, rank]))
const rankOf = ({ command }: LoggedOrder): number => RANKS.get(command.cmd) ?? 0

/** A table that runs from the newest row to the oldest has the rows of one instant backwards too. */
export function oldestFirst<Row extends LoggedOrder>(rows: Row[]): Row[] {
  const neverRises = rows.every((row, index) => row.at <= (rows[index - 1] ?? row).at)
  return neverRises && rows[0]?.at !== rows.at(-1)?.at ? rows.toReversed() : rows
}

/** Rows of one instant keep their places, except that an order is placed before it is changed, and cancelled last. */
function withinInstant<Row extends LoggedOrder>(rows: Row[]): Row[] {
  if (rows.length === 1) return rows
  const keyOf = ({ command }: Row): string => `${command.member}\n${command.id}`
  const lastFirst = Map.groupBy(rows.toSorted((a, b) => rankOf(a) - rankOf(b)).toReversed(), keyOf)
  return rows.map((row) => lastFirst.get(keyOf(row))?.pop() ?? row)
}

/** By time, without exact repeats, such as files that overlap hold. */
export function inOrder<Row extends LoggedOrder>(rows: Row[]): Row[] {
  const ordered: Row[] = []
  let together: Row[] = []
  function flush(): void {
    const unlike = together.length > 1 ? Map.groupBy(together, ({ command }) => JSON.stringify(command)) : null
    const once = unlike ? [...unlike.values()].flatMap((alike) => alike.slice(0, 1)) : together
    for (const row of withinInstant(once)) ordered.push(row)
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
