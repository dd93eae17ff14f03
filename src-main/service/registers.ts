import type { Ledger } from '#main/engine/state/ledger.ts'
import type { Ledgers } from '#main/engine/state/shelves.ts'
import type { OpenVenue } from './open-venue.ts'
import { inShortTurns } from './short-turns.ts'

/** Numbered records that are only ever added, and that views list over any span of time. */
class Register<Item> {
  readonly #ledgerIn: (records: Ledgers) => Ledger<Item>
  readonly #known = new WeakMap<OpenVenue, Item[]>()

  constructor(ledgerIn: (records: Ledgers) => Ledger<Item>) {
    this.#ledgerIn = ledgerIn
  }

  /** Oldest first. Only those that are new since the last time are read from the file. */
  allIn(venue: OpenVenue): Item[] {
    const present = venue.origin ?? venue
    for (const _ of this.readOn(present));
    return (this.#known.get(present) ?? []).slice(0, this.#ledgerIn(venue.state.records).count)
  }

  *readOn(venue: OpenVenue): Generator<void, void> {
    const items = this.#known.get(venue) ?? []
    this.#known.set(venue, items)
    for (;;) {
      const item = this.#ledgerIn(venue.state.records).find(items.length + 1)
      if (item === undefined) return
      items.push(item)
      yield
    }
  }
}

export const ACCOUNT_ENTRIES = new Register((records) => records.accountEntries)
export const SCANS = new Register((records) => records.scans)

/** Reads them when a venue opens, so that the first view does not read years at once. If it fails, that view says why. */
export function readRegistersAhead(venue: OpenVenue): void {
  for (const register of [ACCOUNT_ENTRIES, SCANS]) inShortTurns(venue, register.readOn(venue)).catch(() => {})
}
