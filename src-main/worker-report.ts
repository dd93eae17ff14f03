import { Problem } from '#shared/problem.ts'
import type { Sentence } from '#shared/text/message.ts'

/** A worker's answer. A thrown {@link Problem} would lose its words between threads, so it crosses as data. */
export type Report<Result> = { result: Result } | { problem: Sentence }

/** Any other error is a bug, and is left to end the worker. */
export function problemReport(error: unknown): Report<never> {
  if (error instanceof Problem) return { problem: error.sentence }
  throw error
}

export function reportedResult<Result>(report: Report<Result>): Result {
  if ('problem' in report) throw new Problem(report.problem)
  return report.result
}
