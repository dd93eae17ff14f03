import { hashOf } from './hash.ts'

/** A bucket is a count and so many hashes, which together fill one line of the processor's cache. */
const HASHES_PER_BUCKET = 15
const BUCKET = HASHES_PER_BUCKET + 1

/** A Set of ids that only grows. A small table of hashes tells most new ids apart, so no id's text has to be read. */
export class IdSet {
  private readonly ids: string[] = []
  /** Zero where there is none. At most five eighths are in use, and a full bucket spills into the next. */
  private table = new Int32Array(BUCKET)
  /** It catches up with `ids` only when a hash is met again. */
  private readonly exact = new Set<string>()
  private readonly salt: number

  constructor(seed: string, ids: Iterable<string> = []) {
    this.salt = hashOf(seed, 1)
    for (const id of ids) this.add(id)
  }

  has(id: string): boolean {
    if (!this.holds(hashOf(id, this.salt) || 1)) return false
    for (const added of this.ids.slice(this.exact.size)) this.exact.add(added)
    return this.exact.has(id)
  }

  /** The id must be new. */
  add(id: string): void {
    this.put(hashOf(id, this.salt) || 1)
    const outgrown = this.table
    if (8 * this.ids.push(id) <= 5 * outgrown.length) return
    this.table = new Int32Array(2 * outgrown.length)
    for (let place = 0; place < outgrown.length; place++) {
      const hash = outgrown[place]
      if (hash && place % BUCKET !== 0) this.put(hash)
    }
  }

  values(): readonly string[] {
    return this.ids
  }

  /** It reads the empty places too: with nothing to guess, the processor runs on while the bucket is fetched. */
  private holds(hash: number): boolean {
    const { table } = this
    const mask = table.length - BUCKET
    for (let bucket = hash & mask; ; bucket = (bucket + BUCKET) & mask) {
      for (let place = 1; place < BUCKET; place++) if (table[bucket + place] === hash) return true
      if (table[bucket] !== HASHES_PER_BUCKET) return false
    }
  }

  private put(hash: number): void {
    const { table } = this
    const mask = table.length - BUCKET
    let bucket = hash & mask
    while (table[bucket] === HASHES_PER_BUCKET) bucket = (bucket + BUCKET) & mask
    const count = (table[bucket] ?? 0) + 1
    table[bucket] = count
    table[bucket + count] = hash
  }
}
