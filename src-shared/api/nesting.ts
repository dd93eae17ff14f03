/** No real message comes near it. Thousands of levels would overflow the stack of whatever walks them. */
export const MOST_NESTING = 32

export function isNestedDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((inner) => isNestedDeeperThan(inner, levels - 1))
}
