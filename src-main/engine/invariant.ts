/** A broken invariant is a bug. It is thrown as a plain error, and the venue then stops taking commands. */
export function invariant(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Error(`Broken invariant: ${what}`)
}

export function present<Value>(value: Value | null | undefined, what: string): Value {
  if (value === null || value === undefined) throw new Error(`Broken invariant: ${what} is missing`)
  return value
}
