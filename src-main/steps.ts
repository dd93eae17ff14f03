/** Runs work that is written in steps, where nothing waits for the thread. */
export function toItsEnd<Result>(steps: Iterator<void, Result>): Result {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value
}
