/**
 * A whole number of any size (NUM-4): a number while that is exact, and beyond that a BigInt, whose sums are far
 * slower. The two kinds can be compared with `<` and `>`.
 */
export type Whole = number | bigint

export function whole(value: bigint): Whole {
  const number = Number(value)
  return Number.isSafeInteger(number) ? number : value
}

export function plus(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= Number.MAX_SAFE_INTEGER) return a + b
  return whole(BigInt(a) + BigInt(b))
}

export function minus(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= Number.MAX_SAFE_INTEGER) return a - b
  return whole(BigInt(a) - BigInt(b))
}
