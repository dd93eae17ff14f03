import type { LiveOrder } from './live-order.ts'

const FIRST_BUCKETS = 16

/** 30 bits, which V8 holds without boxing. */
function hashOf(text: string, salt: number): number {
  let hash = salt
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x5b_d1_e9_95)
    hash ^= hash >>> 15
  }
  return hash >>> 2
}

const emptyBuckets = (length: number): (LiveOrder | null)[] => Array<LiveOrder | null>(length).fill(null)

/**
 * A member's live orders, by their id. The buckets are chained through the orders themselves, because a Map whose keys
 * come and go all day keeps rebuilding its table.
 */
export class OwnOrders {
  size = 0
  private buckets = emptyBuckets(FIRST_BUCKETS)
  private readonly salt: number

  /** With the venue's secret seed in the hash, nobody can choose ids that share a bucket. */
  constructor(seed: string) {
    this.salt = hashOf(seed, 1)
  }

  hashOf(id: string): number {
    return hashOf(id, this.salt)
  }

  get(id: string): LiveOrder | undefined {
    const hash = this.hashOf(id)
    for (let order = this.buckets[this.bucketOf(hash)]; order; order = order.nextInBucket) {
      if (order.idHash === hash && order.id === id) return order
    }
    return undefined
  }

  has(id: string): boolean {
    return this.get(id) !== undefined
  }

  /** No live order may have its id. */
  add(order: LiveOrder): void {
    if (2 * ++this.size > this.buckets.length) this.grow()
    order.idHash = this.hashOf(order.id)
    this.link(order)
  }

  /** It must be one of them. */
  remove(order: LiveOrder): void {
    const bucket = this.bucketOf(order.idHash)
    let before = this.buckets[bucket]
    if (before === order) this.buckets[bucket] = order.nextInBucket
    else {
      while (before && before.nextInBucket !== order) before = before.nextInBucket
      if (before) before.nextInBucket = order.nextInBucket
    }
    order.nextInBucket = null
    this.size -= 1
  }

  /** In no particular order. */
  values(): ArrayIterator<LiveOrder> {
    const orders: LiveOrder[] = []
    for (const first of this.buckets) for (let order = first; order; order = order.nextInBucket) orders.push(order)
    return orders.values()
  }

  private bucketOf(hash: number): number {
    return hash & (this.buckets.length - 1)
  }

  private link(order: LiveOrder): void {
    const bucket = this.bucketOf(order.idHash)
    order.nextInBucket = this.buckets[bucket] ?? null
    this.buckets[bucket] = order
  }

  private grow(): void {
    const outgrown = this.buckets
    this.buckets = emptyBuckets(2 * outgrown.length)
    for (let order of outgrown) {
      while (order) {
        const next = order.nextInBucket
        this.link(order)
        order = next
      }
    }
  }
}
