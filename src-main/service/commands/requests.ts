import { isDeepStrictEqual } from 'node:util'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { Answer, Preview } from '#shared/api/core.ts'
import { Problem } from '#shared/problem.ts'
import { signatureOf, type Sender } from '#shared/records/people.ts'
import { m } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { executeTraced } from '../breakdown.ts'
import { answerOf, previewOn } from './preview.ts'

const REUSED = m(
  'The request id “{requestId}” was used for another command. This one was not taken; give it an id of its own.',
  'Identyfikatora żądania „{requestId}” użyto już do innego polecenia. Tego nie przyjęto; nadaj mu własny identyfikator.',
)

export class RequestIdReused extends Problem {}

export interface CommandRequest {
  command: unknown
  sender?: Sender | null
  requestId?: string | undefined
  /** Of the preview that the sender has seen. */
  digest?: string | undefined
  /** Sent by the service itself, such as a sign-in. It goes through even while the date awaits confirmation. */
  isOwn?: boolean
}

export type Reply = Answer | { ok: false; changed: Preview }

interface Answered {
  command: unknown
  answer: Answer
}

/** What the clock brings is journaled apart, so all of the entry's events are the command's own. */
function journaled({ journal }: StoredVenue, signature: string | null, requestId: string): Answered | undefined {
  const entry = journal.answered(signature, requestId)
  return entry && { command: entry.command, answer: answerOf({ ...entry, ownFrom: 0, result: undefined }) }
}

/** Runs one turn's commands. One that is sent again gets its first answer, and one whose preview is stale is not run. */
export function runRequests(
  stored: StoredVenue,
  requests: (CommandRequest & { json: string })[],
  at: Instant,
): (Reply | RequestIdReused)[] {
  const uncommitted = new Map<string, Answered>()
  return requests.map(({ command, json, sender = null, requestId, digest }) => {
    const signature = sender && signatureOf(sender)
    const key = JSON.stringify([signature, requestId])
    const first = requestId !== undefined && (uncommitted.get(key) ?? journaled(stored, signature, requestId))
    if (first)
      return isDeepStrictEqual(first.command, command) ? first.answer : new RequestIdReused(REUSED, { requestId })
    if (digest !== undefined) {
      const changed = previewOn(stored.state, command, at, sender)
      if (changed.ok && changed.digest !== digest) return { ok: false, changed }
    }
    const answer = answerOf(executeTraced(stored, { command, json, at, sender, requestId }))
    if (requestId !== undefined) uncommitted.set(key, { command, answer })
    return answer
  })
}
