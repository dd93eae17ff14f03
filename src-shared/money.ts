/** A price, or one trade's value, in whole grosze. */
export type Grosze = number

/** A sum of money on the wire: decimal text with two places, exact at any size (NUM-4). */
export type Amount = string

const ZERO = '0'.charCodeAt(0)
const POINT = '.'.charCodeAt(0) - ZERO

/** Reads `25`, `25.4` or `25.40`; anything else, a negative number included, is null. Every order passes here, so it uses no pattern. */
export function readGrosze(value: string | number): Grosze | null {
  const text = typeof value === 'string' ? value : String(value)
  let digits = 0
  let decimals = -1
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit
    else if (digit === POINT && index > 0 && decimals < 0) decimals = text.length - index - 1
    else return null
  }
  if (text.length === 0 || decimals === 0 || decimals > 2) return null
  const grosze = digits * (decimals === 2 ? 1 : decimals === 1 ? 10 : 100)
  return Number.isSafeInteger(grosze) ? grosze : null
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
