import type { CastMember } from '../market/cast.ts'
import type { SeededRandom } from '../random.ts'

/** One member from each list, and not the same one; undefined if there are no such two. */
export function pickPair(
  random: SeededRandom,
  firsts: CastMember[],
  seconds: CastMember[],
): [string, string] | undefined {
  const possible = firsts.filter(({ id }) => seconds.some((other) => other.id !== id))
  if (possible.length === 0) return undefined
  const { id } = random.pick(possible)
  return [id, random.pick(seconds.filter((other) => other.id !== id)).id]
}
