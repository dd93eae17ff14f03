const FIRST_CAPACITY = 16
/** After so many ids in a row, each above all others, the member is taken to count upwards. */
const RISES_TO_TRUST = 32

/** An id's 30-bit hash, widened by its last three characters, in which ids differ most. Never 0, an empty slot. */
function printOf(id: string, hash: number): number {
  let tail = 0
  for (let index = Math.max(0, id.length - 3); index < id.length; index++)
    tail = (tail << 7) | (id.charCodeAt(index) & 127)
  return (tail + 1) * 2 ** 30 + hash
}

/** As numbers are ordered: `o10` is above `o9`. */
const isAbove = (id: string, other: string): boolean =>
  id.length === other.length ? id > other : id.length > other.length

export type StoredPrints = [highest: string, unprintedUpTo: string, rises: number, base64: string]

/**
 * Fingerprints of the order ids that a member has used today (ORD-11). A busy day has hundreds of thousands, and a Set
 * of them costs more than all of matching. Two ids can share a print, so a hit must be checked against the history.
 */
export class IdPrints {
  /** In the order of use. */
  private prints = new Float64Array(FIRST_CAPACITY)
  private count = 0
  private highest = ''
  private rises = 0
  /** One who counts upwards is seldom searched for, so its ids get no prints, and any id up to this one is a hit. */
  private unprintedUpTo = ''
  /** A hash table of the first so many prints, which catches up when a search needs it. */
  private slots = new Float64Array(FIRST_CAPACITY)
  private slotted = 0

  /** A new day's, for a member whose orders with these ids live on. */
  static after(liveIds: Iterable<string>): IdPrints {
    const made = new IdPrints()
    for (const id of liveIds) if (made.isAboveAll(id)) made.highest = id
    return made
  }

  static from([highest, unprintedUpTo, rises, base64]: StoredPrints): IdPrints {
    const prints = new Float64Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer)
    return IdPrints.of(highest, unprintedUpTo, rises, prints)
  }

  private static of(
    highest: string,
    unprintedUpTo: string,
    rises: number,
    prints: Float64Array<ArrayBuffer>,
  ): IdPrints {
    const made = new IdPrints()
    made.highest = highest
    made.unprintedUpTo = unprintedUpTo
    made.rises = rises
    made.prints = prints
    made.count = prints.length
    return made
  }

  /** Most members number their orders upwards, and an id above today's and the live ones is new without a search. */
  isAboveAll(id: string): boolean {
    return isAbove(id, this.highest)
  }

  mayHold(id: string, hash: number): boolean {
    if (!isAbove(id, this.unprintedUpTo)) return true
    this.catchUp()
    return this.slots[this.slotOf(printOf(id, hash))] !== 0
  }

  add(id: string, hash: number): void {
    if (this.isAboveAll(id)) {
      this.highest = id
      if (++this.rises > RISES_TO_TRUST) return void (this.unprintedUpTo = id)
    } else this.rises = 0
    if (this.count === this.prints.length) this.grow()
    this.prints[this.count++] = printOf(id, hash)
  }

  /** The two share the prints so far: this one only adds after them, and the copy, being full, grows before it adds. */
  copy(): IdPrints {
    return IdPrints.of(this.highest, this.unprintedUpTo, this.rises, this.prints.subarray(0, this.count))
  }

  toJSON(): StoredPrints {
    const bytes = Buffer.from(this.prints.buffer, 0, this.count * Float64Array.BYTES_PER_ELEMENT)
    return [this.highest, this.unprintedUpTo, this.rises, bytes.toString('base64')]
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.count + FIRST_CAPACITY)
    larger.set(this.prints)
    this.prints = larger
  }

  private catchUp(): void {
    if (2 * this.count > this.slots.length) {
      this.slots = new Float64Array(2 ** Math.ceil(Math.log2(4 * this.count)))
      this.slotted = 0
    }
    for (; this.slotted < this.count; this.slotted++) {
      const print = this.prints[this.slotted] ?? 0
      this.slots[this.slotOf(print)] = print
    }
  }

  private slotOf(print: number): number {
    const slots = this.slots
    const mask = slots.length - 1
    let slot = print & mask
    while (slots[slot] !== 0 && slots[slot] !== print) slot = (slot + 1) & mask
    return slot
  }
}
