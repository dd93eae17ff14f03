import { useState, type ReactNode } from 'react'
import { Callout, problemOf, useT } from '#renderer/kit/index.ts'
import type { Sentence } from '#shared/text/message.ts'

export interface Attempt {
  run: (work: () => Promise<unknown>) => void
  isPending: boolean
  /** Why the last try failed, ready to be drawn. */
  failure: ReactNode
}

/** A form's request: one at a time, and its problem stays beside the fields. */
export function useAttempt(): Attempt {
  const t = useT()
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
  return { run, isPending, failure: problem && <Callout tone="danger">{t(problem)}</Callout> }
}
