import { useState, type ReactNode } from 'react'
import type { Sentence } from '#shared/text/message.ts'
import { problemOf } from '../connection/index.ts'
import { ProblemCallout } from './decision/commands.tsx'

export interface Attempt {
  run: (work: () => Promise<unknown>) => void
  isPending: boolean
  /** Why the last try failed, ready to be drawn. */
  failure: ReactNode
}

/** A form's request: one at a time, and its problem stays beside the fields. */
export function useAttempt(): Attempt {
  const [isPending, setPending] = useState(false)
  const [problem, setProblem] = useState<Sentence | null>(null)
  function run(work: () => Promise<unknown>): void {
    if (isPending) return
    setPending(true)
    setProblem(null)
    void work()
      .catch((error: unknown) => setProblem(problemOf(error)))
      .finally(() => setPending(false))
  }
  return { run, isPending, failure: problem && <ProblemCallout problem={problem} /> }
}
