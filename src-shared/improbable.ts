/** A slipped decimal point is a factor of ten; half of that still catches it after the market has moved. */
const SLIP_FACTOR = 5

/** Whether one figure is at least `factor` times the other, either way round. False where there is nothing to compare with. */
export function isFarFrom(
  typed: number | bigint | null | undefined,
  known: number | bigint | null | undefined,
  factor = SLIP_FACTOR,
): boolean {
  if (typed === null || typed === undefined || !known) return false
  const ratio = Number(typed) / Number(known)
  return ratio >= factor || ratio <= 1 / factor
}
