import { setTimeout as pause } from 'node:timers/promises'
import { confirmedAtTerminals } from '#main/engine/notices/deliveries.ts'
import { VenuePart } from '../venue-part.ts'

/** A notice reaches all terminals at once, so their receipts are checked and journaled together. */
const GATHERING_MS = 200

interface Gathered {
  members: Set<string>
  /** Those of them who were still waiting for it. */
  delivered: Promise<ReadonlySet<string>>
}

/** Terminals' confirmations that they have shown a notice, each of which delivers it to one member (HALT-8). */
export class Receipts extends VenuePart {
  readonly #byNotice = new Map<number, Gathered>()

  /** Resolves once they are durable, with the notices for which the member was still waiting. */
  async record(member: string, numbers: readonly number[]): Promise<number[]> {
    const { live } = this.venue.state.records.notices
    const owed = [...new Set(numbers)].filter((number) =>
      live.get(String(number))?.recipients.some(({ status }) => status === 'owed'),
    )
    const delivered = await Promise.all(owed.map((number) => this.#gather(number, member)))
    return owed.filter((_, index) => delivered[index]?.has(member))
  }

  #gather(number: number, member: string): Gathered['delivered'] {
    let gathered = this.#byNotice.get(number)
    if (!gathered) {
      const members = new Set<string>()
      gathered = { members, delivered: pause(GATHERING_MS).then(() => this.#journal(number, members)) }
      this.#byNotice.set(number, gathered)
    }
    gathered.members.add(member)
    return gathered.delivered
  }

  async #journal(number: number, shownTo: Set<string>): Gathered['delivered'] {
    this.#byNotice.delete(number)
    const notice = this.venue.state.records.notices.live.get(String(number))
    const reached = notice ? confirmedAtTerminals(notice, [...shownTo]) : []
    const members = reached.flatMap(({ recipient, roll }) => roll ?? recipient.member ?? [])
    if (members.length > 0) await this.venue.submit({ command: { cmd: 'notice.show', notice: number, members } })
    return new Set(members)
  }
}
