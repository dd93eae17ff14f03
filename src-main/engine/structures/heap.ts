/** A binary heap: adding an item, and taking the one of lowest rank, cost log n. */
export class Heap<Item> {
  readonly #entries: { item: Item; rank: number }[] = []

  get lowest(): Item | undefined {
    return this.#entries[0]?.item
  }

  add(item: Item, rank: number): void {
    const entries = this.#entries
    let index = entries.length
    while (index > 0) {
      const parent = entries[(index - 1) >> 1]
      if (!parent || parent.rank <= rank) break
      entries[index] = parent
      index = (index - 1) >> 1
    }
    entries[index] = { item, rank }
  }

  takeLowest(): Item | undefined {
    const entries = this.#entries
    const { lowest } = this
    const last = entries.pop()
    if (!last || entries.length === 0) return lowest
    let index = 0
    for (;;) {
      const left = 2 * index + 1
      const lower = this.#rankAt(left + 1) < this.#rankAt(left) ? left + 1 : left
      const child = entries[lower]
      if (!child || child.rank >= last.rank) break
      entries[index] = child
      index = lower
    }
    entries[index] = last
    return lowest
  }

  #rankAt(index: number): number {
    return this.#entries[index]?.rank ?? Infinity
  }
}
