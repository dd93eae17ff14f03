import { useCallback } from 'react'
import { create } from 'zustand'
import { request, useFetched, type Fetched } from '#renderer/kit/index.ts'
import { trainingMethod, type TrainingOverview } from '#shared/api/training.ts'

const useRound = create(() => 0)

/** Has the lists read again once the work is over, even if it failed part of the way. */
export const thenRefresh = <Result>(work: Promise<Result>): Promise<Result> =>
  work.finally(() => useRound.setState((round) => round + 1, true))

export function useTraining(): Fetched<TrainingOverview> {
  const round = useRound()
  // oxlint-disable-next-line react/exhaustive-deps -- it asks again after each change
  return useFetched(useCallback(() => request(trainingMethod, {}), [round]))
}
