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

/** As numbers are ordered: `o10` is above `o9`. */
const isAbove = (id: string, other: string): boolean =>
  id.length === other.length ? id > other : id.length > other.length

export type StoredPrints = [highest: string, base64: string]

/**
 * Fingerprints of the order ids that a member has used today (ORD-11). A busy day has hundreds of thousands, and a Set
 * of them costs more than all of matching. Two ids can share a print, so a hit must be checked against the history.
 */
export class IdPrints {
  /** In the order of use. */
  #prints = new Float64Array(FIRST_CAPACITY)
  #count = 0
  /** Most members number their orders upwards, and an id above all others is new without a search. */
  #highest = ''
  /** A hash table of the first so many prints, which catches up when a search needs it. */
  #slots = new Float64Array(FIRST_CAPACITY)
  #slotted = 0

  static from([highest, base64]: StoredPrints): IdPrints {
    return IdPrints.#of(highest, new Float64Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer))
  }

  static #of(highest: string, prints: Float64Array<ArrayBuffer>): IdPrints {
    const made = new IdPrints()
    made.#highest = highest
    made.#prints = prints
    made.#count = prints.length
    return made
  }

  mayHold(id: string): boolean {
    if (isAbove(id, this.#highest)) return false
    this.#catchUp()
    return this.#slots[this.#slotOf(printOf(id))] !== 0
  }

  add(id: string): void {
    if (this.#count === this.#prints.length) {
      const larger = new Float64Array(2 * this.#count + FIRST_CAPACITY)
      larger.set(this.#prints)
      this.#prints = larger
    }
    this.#prints[this.#count++] = printOf(id)
    if (isAbove(id, this.#highest)) this.#highest = id
  }

  copy(): IdPrints {
    return IdPrints.#of(this.#highest, this.#prints.slice(0, this.#count))
  }

  toJSON(): StoredPrints {
    const bytes = Buffer.from(this.#prints.buffer, 0, this.#count * Float64Array.BYTES_PER_ELEMENT)
    return [this.#highest, bytes.toString('base64')]
  }

  #catchUp(): void {
    if (2 * this.#count > this.#slots.length) {
      this.#slots = new Float64Array(2 ** Math.ceil(Math.log2(4 * this.#count)))
      this.#slotted = 0
    }
    for (; this.#slotted < this.#count; this.#slotted++) {
      const print = this.#prints[this.#slotted] ?? 0
      this.#slots[this.#slotOf(print)] = print
    }
  }

  #slotOf(print: number): number {
    const slots = this.#slots
    const mask = slots.length - 1
    let slot = print & mask
    while (slots[slot] !== 0 && slots[slot] !== print) slot = (slot + 1) & mask
    return slot
  }
}
