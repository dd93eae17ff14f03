/** A price, or one trade's value, in whole grosze. */
export type Grosze = number

/** A sum of money on the wire: decimal text with two places, exact at any size (NUM-4). */
export type Amount = string

const DECIMAL = /^(\d{1,15})(?:\.(\d{1,2}))?$/

/** Reads `25`, `25.4` or `25.40`; anything else, a negative number included, is null. */
export function readGrosze(value: string | number): Grosze | null {
  const match = DECIMAL.exec(typeof value === 'string' ? value : String(value))
  if (!match) return null
  const fraction = match[2] ?? ''
  return Number(match[1]) * 100 + Number(fraction) * (fraction.length === 1 ? 10 : 1)
}

export function printGrosze(grosze: Grosze | bigint): Amount {
  if (grosze < 0) return `-${printGrosze(-grosze)}`
  const digits = String(grosze).padStart(3, '0')
  return `${digits.slice(0, -2)}.${digits.slice(-2)}`
}

/** The inverse of {@link printGrosze}. */
export function amountInGrosze(amount: Amount): bigint {
  return BigInt(amount.replace('.', ''))
}

/** For a dividend that is not negative. */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor)
}

export function divideFloor(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor
  return dividend % divisor < 0n ? quotient - 1n : quotient
}
