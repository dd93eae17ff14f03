import type { CommandInput } from '#shared/commands/index.ts'
import { brokerCommands, memberCommands, withAccount } from '#shared/files/row-commands.ts'
import type { RowCommand, RowReading } from '#shared/files/reading.ts'
import type { MemberAccount } from '#shared/records/accounts.ts'
import { dateOf, readInstant } from '#shared/time.ts'
import { inOrder, oldestFirst } from '../order-log/in-order.ts'
import type { LoggedOrder } from '../order-log/row.ts'

/** Times without any date are compared on a day on which the clocks do not change. */
const ANY_DAY = '2000-01-03'

/** Orders by their times, and then the skipped rows. Unless each has a time, they keep the file's order. */
export function inTimeOrder(rows: RowReading[]): RowReading[] {
  const timed: (LoggedOrder & { table: number; reading: RowReading })[] = []
  let day = ANY_DAY
  for (const reading of rows) {
    if (reading.outcome !== 'read') continue
    const { command } = reading
    if (!('at' in command) || !command.at) return rows
    const at = readInstant(command.at, day)
    if (at === null) return rows
    day = dateOf(at)
    timed.push({ at, command, entry: 0, table: 0, reading })
  }
  const ordered = new Set(inOrder(oldestFirst(timed)).map(({ reading }) => reading))
  const rest = rows.filter((reading) => !ordered.has(reading))
  return [
    ...ordered,
    ...rest.map((reading): RowReading =>
      reading.outcome === 'read'
        ? { row: reading.row, cells: reading.cells, outcome: 'skipped', why: 'repeat' }
        : reading,
    ),
  ]
}

/** A scenario's commands. One lists all of a member's accounts, since it replaces those before it. */
export function joinedCommands(commands: readonly RowCommand[]): CommandInput[] {
  const lists = new Map<string, { cmd: 'member.accounts'; member: string; accounts: MemberAccount[] }>()
  const others = commands.flatMap((command): CommandInput[] => {
    if (command.cmd === 'member.add') return memberCommands(command)
    if (command.cmd === 'broker.add') return brokerCommands(command)
    if (command.cmd !== 'member.accounts') return [command]
    const key = command.member.toUpperCase()
    const list = lists.get(key) ?? { ...command, accounts: [] }
    lists.set(key, { ...list, accounts: withAccount(list.accounts, command.accounts[0]) })
    return []
  })
  return [...others, ...lists.values()]
}
