/** A map that answers at once for the key it last found. Orders mostly name the same instrument. */
export class RecallingMap<Value> extends Map<string, Value> {
  private lastKey = ''
  private lastValue: Value | undefined = undefined

  static of<Value>(entries: Iterable<[string, Value]> = []): RecallingMap<Value> {
    const map = new RecallingMap<Value>()
    for (const [key, value] of entries) map.set(key, value)
    return map
  }

  override get(key: string): Value | undefined {
    if (key !== this.lastKey || this.lastValue === undefined) {
      this.lastKey = key
      this.lastValue = super.get(key)
    }
    return this.lastValue
  }

  override set(key: string, value: Value): this {
    this.lastValue = undefined
    return super.set(key, value)
  }

  override delete(key: string): boolean {
    this.lastValue = undefined
    return super.delete(key)
  }

  override clear(): void {
    this.lastValue = undefined
    super.clear()
  }
}
