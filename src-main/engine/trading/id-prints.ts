const FIRST_CAPACITY = 16

/** 52 bits from two multiplicative hashes, and never 0, which marks an empty slot. */
function printOf(id: string): number {
  let low = 0x81_1c_9d_c5 | 0
  let high = 0x1b_87_35_93
  for (let index = 0; index < id.length; index++) {
    const code = id.charCodeAt(index)
    low = Math.imul(low ^ code, 0x01_00_01_93)
    high = Math.imul(high ^ code, 0x5b_d1_e9_95) ^ (high >>> 13)
  }
  return (high >>> 12) * 2 ** 32 + ((low ^ (low >>> 15)) >>> 0) || 1
}

/**
 * Fingerprints of the order ids that a member has used today (ORD-11). A busy day has hundreds of thousands, and a Set
 * of them costs more than all of matching. Two ids can share a print, so a hit must be checked against the history.
 */
export class IdPrints {
  #slots = new Float64Array(FIRST_CAPACITY)
  #size = 0

  static from(text: string): IdPrints {
    const bytes = Buffer.from(text, 'base64')
    const prints = new IdPrints()
    prints.#slots = new Float64Array(2 ** Math.ceil(Math.log2(Math.max(FIRST_CAPACITY, bytes.length / 4))))
    for (let offset = 0; offset < bytes.length; offset += 8) prints.#insert(bytes.readDoubleLE(offset))
    return prints
  }

  mayHold(id: string): boolean {
    return this.#slots[this.#slotOf(printOf(id))] !== 0
  }

  add(id: string): void {
    if (2 * this.#size >= this.#slots.length) this.#grow()
    this.#insert(printOf(id))
  }

  copy(): IdPrints {
    const prints = new IdPrints()
    prints.#slots = this.#slots.slice()
    prints.#size = this.#size
    return prints
  }

  /** Sorted, so that equal sets give equal text. */
  toJSON(): string {
    const held = new Float64Array(this.#size)
    let count = 0
    for (const print of this.#slots) if (print !== 0) held[count++] = print
    const bytes = Buffer.alloc(8 * count)
    for (const [index, print] of held.toSorted().entries()) bytes.writeDoubleLE(print, 8 * index)
    return bytes.toString('base64')
  }

  #slotOf(print: number): number {
    const slots = this.#slots
    const mask = slots.length - 1
    let slot = print & mask
    while (slots[slot] !== 0 && slots[slot] !== print) slot = (slot + 1) & mask
    return slot
  }

  #insert(print: number): void {
    const slot = this.#slotOf(print)
    if (this.#slots[slot] === 0) this.#size += 1
    this.#slots[slot] = print
  }

  #grow(): void {
    const old = this.#slots
    this.#slots = new Float64Array(4 * old.length)
    this.#size = 0
    for (const print of old) if (print !== 0) this.#insert(print)
  }
}
