import { setTimeout as pause } from 'node:timers/promises'
import { confirmedAtTerminals } from '#main/engine/notices/deliveries.ts'
import { VenuePart } from '../venue-part.ts'

/** A notice reaches all terminals at once, so their receipts are journaled together. */
const GATHERING_MS = 200

interface Gathered {
  members: Set<string>
  recorded: Promise<unknown>
}

/** Terminals' confirmations that they have shown a notice, each of which delivers it to one member (HALT-8). */
export class Receipts extends VenuePart {
  readonly #byNotice = new Map<number, Gathered>()

  /** Resolves once they are durable, with the notices for which the member was still waiting. */
  async record(member: string, numbers: readonly number[]): Promise<number[]> {
    const { notices } = this.venue.state.records
    const awaited = [...new Set(numbers)].filter((number) => {
      const notice = notices.live.get(String(number))
      return notice && confirmedAtTerminals(notice, [member]).length > 0
    })
    await Promise.all(awaited.map((number) => this.#gather(number, member)))
    return awaited
  }

  #gather(notice: number, member: string): Promise<unknown> {
    let gathered = this.#byNotice.get(notice)
    if (!gathered) {
      const members = new Set<string>()
      const recorded = pause(GATHERING_MS).then(() => {
        this.#byNotice.delete(notice)
        return this.venue.submit({ command: { cmd: 'notice.show', notice, members: [...members] } })
      })
      this.#byNotice.set(notice, (gathered = { members, recorded }))
    }
    gathered.members.add(member)
    return gathered.recorded
  }
}
