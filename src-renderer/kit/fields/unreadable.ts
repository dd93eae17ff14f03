import { createContext, use, useLayoutEffect } from 'react'

/** Told of one more, or one fewer, field whose text cannot be read. Its command would look as if the field were empty. */
export const CountUnreadable = createContext<(change: 1 | -1) => void>(() => {})

export function useReportUnreadable(isUnreadable: boolean): void {
  const count = use(CountUnreadable)
  // Within the key press, or an Enter straight after it would meet the old count.
  useLayoutEffect(() => {
    if (!isUnreadable) return undefined
    count(1)
    return () => count(-1)
  }, [isUnreadable, count])
}
