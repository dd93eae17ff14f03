import { setImmediate as nextTurn } from 'node:timers/promises'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

export const CLOSED_MEANWHILE = m('The venue was closed meanwhile.', 'Giełda została w tym czasie zamknięta.')

/** How long work beside the market may hold its thread before commands get their turn. */
const TURN_MS = 3

/** Runs long reading of a venue's file to its end, giving way between its steps. */
export async function inShortTurns<Result>(
  venue: { isClosed: boolean },
  steps: Iterator<void, Result>,
): Promise<Result> {
  for (;;) {
    if (venue.isClosed) throw new Problem(CLOSED_MEANWHILE, {}, { code: 'unavailable' })
    const endsAt = performance.now() + TURN_MS
    do {
      const step = steps.next()
      if (step.done) return step.value
    } while (performance.now() < endsAt)
    await nextTurn()
  }
}
