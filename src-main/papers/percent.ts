import { divideHalfUp } from '#shared/money.ts'
import type { Cell } from './document.ts'

/** To two places, half up; null of nothing. */
export const percentOf = (part: number | bigint, whole: number | bigint): number | null =>
  BigInt(whole) === 0n ? null : Number(divideHalfUp(10_000n * BigInt(part), BigInt(whole))) / 100

/** Null if either figure is missing, or there was nothing before. */
export function percentChange(now: number | bigint | null, before: number | bigint | null): number | null {
  if (now === null || before === null) return null
  const change = BigInt(now) - BigInt(before)
  const size = percentOf(change < 0n ? -change : change, before)
  return size && change < 0n ? -size : size
}

export const percentCell = (percent: number | null): Cell => (percent === null ? null : { percent })
