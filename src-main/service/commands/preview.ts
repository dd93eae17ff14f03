import { hash } from 'node:crypto'
import { execute, type Outcome } from '#main/engine/engine.ts'
import { copyState } from '#main/engine/state/copy.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Answer, Preview } from '#shared/api/core.ts'
import type { Sender } from '#shared/records/people.ts'
import type { Instant } from '#shared/time.ts'
import { printConsequences } from './consequences.ts'

export function answerOf({ events, ownFrom, refusal, result }: Outcome): Answer {
  const own = events.slice(ownFrom)
  return refusal ? { ok: false, events: own, refusal } : { ok: true, events: own, result }
}

const digestOf = (answer: Answer): string =>
  hash('sha256', answer.ok ? printConsequences(answer.events) : answer.refusal.reason)

/** Runs the real command on a throw-away copy. */
export function previewOn(state: State, command: unknown, at: Instant, sender: Sender | null): Preview {
  const answer = answerOf(execute(copyState(state), command, at, sender))
  return { ...answer, digest: digestOf(answer) }
}
