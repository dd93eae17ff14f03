import { hashOf } from './hash.ts'

/** A Set of ids that only grows. A small table of hashes tells most new ids apart, so no id's text has to be read. */
export class IdSet {
  private readonly ids: string[] = []
  /** Zero where there is none. At most three quarters are in use. */
  private hashes = new Int32Array(16)
  /** It catches up with `ids` only when a hash is met again. */
  private readonly exact = new Set<string>()
  private readonly salt: number

  constructor(seed: string, ids: Iterable<string> = []) {
    this.salt = hashOf(seed)
    for (const id of ids) this.add(id)
  }

  has(id: string): boolean {
    if (this.hashes[this.slotOf(hashOf(id, this.salt) || 1)] === 0) return false
    for (const added of this.ids.slice(this.exact.size)) this.exact.add(added)
    return this.exact.has(id)
  }

  /** The id must be new. */
  add(id: string): void {
    this.put(hashOf(id, this.salt) || 1)
    const outgrown = this.hashes
    if (4 * this.ids.push(id) <= 3 * outgrown.length) return
    this.hashes = new Int32Array(2 * outgrown.length)
    for (const hash of outgrown) if (hash) this.put(hash)
  }

  values(): readonly string[] {
    return this.ids
  }

  /** Where the hash is, or would go. */
  private slotOf(hash: number): number {
    const { hashes } = this
    const mask = hashes.length - 1
    let slot = hash & mask
    while (hashes[slot] !== 0 && hashes[slot] !== hash) slot = (slot + 1) & mask
    return slot
  }

  private put(hash: number): void {
    this.hashes[this.slotOf(hash)] = hash
  }
}
