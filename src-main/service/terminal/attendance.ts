import type { ConnectedMember } from '#shared/api/terminal-server.ts'
import type { Instant } from '#shared/time.ts'
import { callerIn } from '../access/caller.ts'
import type { Connection } from '../people/connection.ts'
import { VenuePart } from '../venue-part.ts'

/** Which members have a terminal open. It is no part of the record. */
export class Attendance extends VenuePart {
  readonly #arrivals = new Map<Connection, { member: string; since: Instant }>()

  note(connection: Connection, member: string): void {
    const known = this.#arrivals.get(connection)
    if (known?.member === member) return
    if (!known) connection.onClose(() => this.#arrivals.delete(connection))
    this.#arrivals.set(connection, { member, since: this.venue.now() })
  }

  connected(): ConnectedMember[] {
    const open = [...this.#arrivals].flatMap(([connection, arrival]) => {
      const { member, sender } = callerIn(this.venue, connection)
      if (member === arrival.member)
        return { ...arrival, broker: typeof sender === 'string' ? undefined : sender?.name }
      this.#arrivals.delete(connection)
      return []
    })
    return [...Map.groupBy(open, ({ member }) => member)].map(([member, terminals]) => ({
      member,
      since: Math.min(...terminals.map(({ since }) => since)),
      terminals: terminals.length,
      brokers: [...new Set(terminals.flatMap(({ broker }) => broker ?? []))],
    }))
  }
}
