import type { Lane, Stretch } from '#shared/api/today.ts'

type Halt = Lane['halts'][number]

/** Suspensions that overlap or touch become one bar, so that no label lies over another. */
export function mergedHalts(halts: readonly Halt[]): Halt[] {
  const merged: Halt[] = []
  for (const halt of halts.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1)
    if (!last || (last.to !== null && last.to < halt.from)) merged.push({ ...halt })
    else last.to = last.to === null || halt.to === null ? null : Math.max(last.to, halt.to)
  }
  return merged
}

/** What is left of the stretches beside the halts. */
export const besideHalts = (stretches: readonly Stretch[], halts: readonly Halt[]): Stretch[] =>
  halts.reduce(
    (left, halt) =>
      left
        .flatMap((stretch) => [
          { ...stretch, to: Math.min(stretch.to, halt.from) },
          { ...stretch, from: Math.max(stretch.from, halt.to ?? Infinity) },
        ])
        .filter(({ from, to }) => from < to),
    [...stretches],
  )
