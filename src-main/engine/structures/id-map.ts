import { hashOf } from './hash.ts'

export interface Chained<Item> {
  readonly id: string
  idHash: number
  nextInBucket: Item | null
}

/**
 * A Map of items by their id, in no particular order. Its buckets are chained through the items themselves, so an item
 * can be in only one. A plain Map whose keys come and go all day keeps rebuilding its table.
 */
export class IdMap<Item extends Chained<Item>> {
  size = 0
  private buckets = Array<Item | null>(16).fill(null)
  private readonly salt: number

  constructor(seed: string) {
    this.salt = hashOf(seed, 1)
  }

  get(id: string): Item | undefined {
    const hash = hashOf(id, this.salt)
    for (let item = this.buckets[this.bucketOf(hash)]; item; item = item.nextInBucket)
      if (item.idHash === hash && item.id === id) return item
    return undefined
  }

  has(id: string): boolean {
    return this.get(id) !== undefined
  }

  /** Its id must be new. */
  add(item: Item): void {
    if (2 * ++this.size > this.buckets.length) {
      const items = this.all()
      this.buckets = Array<Item | null>(2 * this.buckets.length).fill(null)
      for (const each of items) this.link(each)
    }
    item.idHash = hashOf(item.id, this.salt)
    this.link(item)
  }

  delete(leaving: Item): void {
    const bucket = this.bucketOf(leaving.idHash)
    let before: Item | null = null
    for (let item = this.buckets[bucket]; item; before = item, item = item.nextInBucket) {
      if (item !== leaving) continue
      if (before) before.nextInBucket = item.nextInBucket
      else this.buckets[bucket] = item.nextInBucket
      this.size -= 1
      return
    }
  }

  values(): ArrayIterator<Item> {
    return this.all().values()
  }

  private all(): Item[] {
    const items: Item[] = []
    for (const first of this.buckets) for (let item = first; item; item = item.nextInBucket) items.push(item)
    return items
  }

  private bucketOf(hash: number): number {
    return hash & (this.buckets.length - 1)
  }

  private link(item: Item): void {
    const bucket = this.bucketOf(item.idHash)
    item.nextInBucket = this.buckets[bucket] ?? null
    this.buckets[bucket] = item
  }
}
