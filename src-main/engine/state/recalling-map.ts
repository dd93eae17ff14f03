/** A map that answers at once for the key it last found. One command asks for its member and instrument many times. */
export class RecallingMap<Value> extends Map<string, Value> {
  #key = ''
  #value: Value | undefined = undefined

  static of<Value>(entries: Iterable<[string, Value]> = []): RecallingMap<Value> {
    const map = new RecallingMap<Value>()
    for (const [key, value] of entries) map.set(key, value)
    return map
  }

  override get(key: string): Value | undefined {
    if (key !== this.#key || this.#value === undefined) {
      this.#key = key
      this.#value = super.get(key)
    }
    return this.#value
  }

  override set(key: string, value: Value): this {
    this.#value = undefined
    return super.set(key, value)
  }

  override delete(key: string): boolean {
    this.#value = undefined
    return super.delete(key)
  }

  override clear(): void {
    this.#value = undefined
    super.clear()
  }
}
