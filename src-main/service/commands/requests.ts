import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { Answer, Preview } from '#shared/api/core.ts'
import type { Instant } from '#shared/time.ts'
import { executeTraced } from '../breakdown.ts'
import { answerOf, previewOn } from './preview.ts'

export interface Sending {
  command: unknown
  /** Who the journal names. */
  sender?: string | null
  requestId?: string | undefined
  /** Of the preview that the sender has seen. */
  digest?: string | undefined
  /** The service's own, such as a sign-in, which goes through even while the clock waits for its date. */
  isOwn?: boolean
}

export type Reply = Answer | { ok: false; changed: Preview }

/** What the clock brings is journaled apart, so all of the entry's events are the command's own. */
function journaledAnswer({ journal }: StoredVenue, sender: string | null, requestId: string): Answer | undefined {
  const entry = journal.answered(sender, requestId)
  return entry && answerOf({ events: entry.events, ownFrom: 0, refusal: entry.refusal, result: undefined })
}

/** Runs one turn's commands. One that is sent again gets its first answer, and one whose preview is stale is not run. */
export function runSendings(stored: StoredVenue, sendings: (Sending & { json: string })[], at: Instant): Reply[] {
  const firstAnswers = new Map<string, Reply>()
  return sendings.map(({ command, json, sender = null, requestId, digest }) => {
    const key = JSON.stringify([sender, requestId])
    const first =
      requestId === undefined ? undefined : (firstAnswers.get(key) ?? journaledAnswer(stored, sender, requestId))
    if (first) return first
    if (digest !== undefined) {
      const changed = previewOn(stored.state, command, at, sender)
      if (changed.ok && changed.digest !== digest) return { ok: false, changed }
    }
    const answer = answerOf(executeTraced(stored, { command, json, at, sender, requestId }))
    if (requestId !== undefined) firstAnswers.set(key, answer)
    return answer
  })
}
