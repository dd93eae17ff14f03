import type { TrayLine } from '../api/tray.ts'

type Waiting = Pick<TrayLine, 'number' | 'code'>

/** A case's papers have minutes, where a deal's have until the acceptance. */
export const isUrgent = ({ code }: Waiting): boolean => code?.paper.startsWith('cancellation-') ?? false

/** The page to take next: an urgent one, else the first from that number on. Those already `seen` come last. */
export function nextPage<Line extends Waiting>(
  waiting: readonly Line[],
  from: number,
  seen: readonly number[],
): Line | undefined {
  const unseen = waiting.filter(({ number }) => !seen.includes(number))
  const longestAgo = waiting.toSorted((a, b) => seen.lastIndexOf(a.number) - seen.lastIndexOf(b.number))[0]
  return unseen.find(isUrgent) ?? unseen.find(({ number }) => number >= from) ?? longestAgo
}
