import { useEffect, useState } from 'react'
import type { Sentence } from '#shared/text/message.ts'
import { problemOf } from '../connection/index.ts'

export interface Fetched<Data> {
  data?: Data
  problem?: Sentence
  /** The answer is still on its way: what stands here, if anything, answered an earlier `ask`. */
  isWaiting: boolean
}

/** Asks once, and again whenever `ask` is another function. */
export function useFetched<Data>(ask: () => Promise<Data>): Fetched<Data> {
  const [last, setLast] = useState<{ asked?: typeof ask; data?: Data; problem?: Sentence }>({})
  useEffect(() => {
    let isWanted = true
    void ask().then(
      (data) => isWanted && setLast({ asked: ask, data }),
      (error: unknown) => isWanted && setLast({ asked: ask, problem: problemOf(error) }),
    )
    return () => {
      isWanted = false
    }
  }, [ask])
  return { data: last.data, problem: last.problem, isWaiting: last.asked !== ask }
}
