import type { State } from '#main/engine/state/state.ts'
import type { LogRow, OrderLog } from '#main/files/order-log/read-log.ts'

/** A code that is unknown, or could be either of two, stays as it was written. */
function spelling(known: ReadonlyMap<string, unknown>): (code: string) => string {
  const alike = Map.groupBy(known.keys(), (code) => code.toUpperCase())
  return (code) => {
    const [only = code, other] = alike.get(code.toUpperCase()) ?? []
    return other === undefined ? only : code
  }
}

/** Another system may write this venue's members and instruments in other capitals. */
export function withOwnCodes(log: OrderLog, { members, instruments }: State): OrderLog {
  const [memberOf, instrumentOf] = [spelling(members), spelling(instruments)]
  const rows = log.rows.map((row): LogRow => {
    const command = { ...row.command, member: memberOf(row.command.member) }
    if (command.cmd === 'order.place') command.instrument = instrumentOf(command.instrument)
    return { ...row, command }
  })
  return { ...log, rows }
}
