import { hashOf } from './hash.ts'

/** A Set of ids that only grows. It keeps their hashes side by side, where a large Set would read each id's text. */
export class IdSet {
  private readonly ids: string[] = []
  /** In pairs: a hash, and one more than its id's place in `ids`. At most half of the pairs are in use. */
  private slots = new Int32Array(32)
  private readonly salt: number

  constructor(seed: string, ids: Iterable<string> = []) {
    this.salt = hashOf(seed)
    for (const id of ids) this.add(id)
  }

  has(id: string): boolean {
    const { slots, ids } = this
    const hash = hashOf(id, this.salt)
    for (let slot = this.wrap(2 * hash); slots[slot + 1]; slot = this.wrap(slot + 2))
      if (slots[slot] === hash && ids[(slots[slot + 1] ?? 0) - 1] === id) return true
    return false
  }

  /** The id must be new. */
  add(id: string): void {
    this.put(hashOf(id, this.salt), this.ids.push(id))
    const outgrown = this.slots
    if (4 * this.ids.length <= outgrown.length) return
    this.slots = new Int32Array(2 * outgrown.length)
    for (let slot = 0; slot < outgrown.length; slot += 2) {
      const place = outgrown[slot + 1]
      if (place) this.put(outgrown[slot] ?? 0, place)
    }
  }

  values(): readonly string[] {
    return this.ids
  }

  private wrap(slot: number): number {
    return slot & (this.slots.length - 1)
  }

  private put(hash: number, place: number): void {
    let slot = this.wrap(2 * hash)
    while (this.slots[slot + 1]) slot = this.wrap(slot + 2)
    this.slots[slot] = hash
    this.slots[slot + 1] = place
  }
}
