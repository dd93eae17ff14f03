import { hash } from 'node:crypto'
import { execute, type Outcome } from '#main/engine/engine.ts'
import { copyState } from '#main/engine/state/snapshot.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Answer, Preview } from '#shared/api/core.ts'
import type { Instant } from '#shared/time.ts'

export function answerOf({ events, ownFrom, refusal, result }: Outcome): Answer {
  const own = events.slice(ownFrom)
  return refusal ? { ok: false, events: own, refusal } : { ok: true, events: own, result }
}

/** Times and running numbers move on while the chair reads a preview, and change no consequence. */
const INCIDENTAL = /^(?:at|since|until|deadline|number|trade|sequence|stamp|\w+At|\w+Number)$/

function digestOf(answer: Answer): string {
  const events = answer.events.filter(({ type }) => !type.startsWith('duty.') && !type.startsWith('notice.'))
  const consequences = answer.ok ? events : answer.refusal.reason
  return hash(
    'sha256',
    JSON.stringify(consequences, (field, value: unknown) => (INCIDENTAL.test(field) ? undefined : value)),
  )
}

/** Runs the real command on a throw-away copy. */
export function previewOn(state: State, command: unknown, at: Instant, person: string | null): Preview {
  const answer = answerOf(execute(copyState(state), command, at, person))
  return { ...answer, digest: digestOf(answer) }
}
