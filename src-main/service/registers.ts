import type { Tables } from '#main/engine/state/record-kinds.ts'
import type { Table } from '#main/engine/state/table.ts'
import type { OpenVenue } from './open-venue.ts'
import { inShortTurns } from './short-turns.ts'
import { VenuePart } from './venue-part.ts'

export type Numbered<Item> = Pick<Table<Item>, 'count' | 'find'>

/** Numbered records that are only ever added, and that views list over any span of time. */
export abstract class Register<Item> extends VenuePart {
  readonly #items: Item[] = []

  protected abstract tableIn: (records: Tables) => Numbered<Item>

  /** Reads ahead, so that the first view does not read years at once. If it fails, that view says why. */
  override start(): void {
    inShortTurns(this.venue, this.#readOn()).catch(() => {})
  }

  /** Oldest first, as far as `shown` has them: the venue itself, or a look at its past. */
  allIn(shown: OpenVenue): Item[] {
    for (const _ of this.#readOn());
    return this.#items.slice(0, this.tableIn(shown.state.records).count)
  }

  *#readOn(): Generator<void, void> {
    for (;;) {
      const item = this.tableIn(this.venue.state.records).find(this.#items.length + 1)
      if (item === undefined) return
      this.#items.push(item)
      yield
    }
  }
}
