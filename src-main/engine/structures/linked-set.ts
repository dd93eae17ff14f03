export interface Linked<Item> {
  previous: Item | null
  next: Item | null
}

/**
 * A Set whose items carry their own links, so an item can be in only one. A plain Set finds its first item by passing
 * over the deleted ones, which makes emptying a long queue from the front take quadratic time.
 */
export class LinkedSet<Item extends Linked<Item>> {
  size = 0
  first: Item | null = null
  #last: Item | null = null

  /** The item must be in no set. */
  add(item: Item): void {
    item.previous = this.#last
    if (this.#last) this.#last.next = item
    else this.first = item
    this.#last = item
    this.size += 1
  }

  /** The item must be in this set. */
  delete(item: Item): void {
    const { previous, next } = item
    if (previous) previous.next = next
    else this.first = next
    if (next) next.previous = previous
    else this.#last = previous
    item.previous = item.next = null
    this.size -= 1
  }

  *[Symbol.iterator](): Generator<Item> {
    for (let item = this.first; item; item = item.next) yield item
  }
}
