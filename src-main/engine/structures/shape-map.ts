type Shaped = Record<string, unknown>

interface Entry<Value> {
  readonly cmd: unknown
  readonly fields: string[]
  readonly value: Value
  uses: number
}

function hasJust(command: Shaped, fields: string[]): boolean {
  let count = 0
  for (const field in command) if (field !== fields[count++]) return false
  return count === fields.length
}

/**
 * A Map by a command's shape: its name, and its fields' names in their order. Nearly all commands have one of a few
 * shapes, and trying those first costs less than hashing a name that has just been parsed.
 */
export class ShapeMap<Value> {
  /** The most used come first. */
  readonly #entries: Entry<Value>[] = []

  get size(): number {
    return this.#entries.length
  }

  get(command: Shaped): Value | undefined {
    const { cmd } = command
    const entries = this.#entries
    for (let place = 0, before; place < entries.length; before = entries[place++]) {
      const entry = entries[place]
      if (!entry || entry.cmd !== cmd || !hasJust(command, entry.fields)) continue
      entry.uses += 1
      if (before && entry.uses > before.uses) entries.splice(place - 1, 2, entry, before)
      return entry.value
    }
    return undefined
  }

  /** The shape must be new. */
  set(command: Shaped, value: Value): void {
    this.#entries.push({ cmd: command.cmd, fields: Object.keys(command), value, uses: 0 })
  }
}
