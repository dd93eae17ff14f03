/** JSON that also holds Maps and BigInts. Users' text is never an object's key, so the tags cannot be forged. */
export function stringifyRich(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) => {
    if (typeof item === 'bigint') return { $big: String(item) }
    return item instanceof Map ? { $map: [...item] } : item
  })
}

export function parseRich(text: string): unknown {
  return JSON.parse(text, (_key, item: { $big?: string; $map?: [unknown, unknown][] } | null) => {
    if (item?.$big !== undefined) return BigInt(item.$big)
    return item?.$map === undefined ? item : new Map(item.$map)
  })
}
