import { inspect } from 'node:util'
import type { Outcome } from '#main/engine/engine.ts'
import type { StoredVenue, Submission } from '#main/store/stored-venue.ts'
import { signatureOf } from '#shared/records/people.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { printInstant } from '#shared/time.ts'

const STOPPED = m(
  'A fault of Parkiet’s own has stopped the venue in {path}.',
  'Błąd wewnętrzny Parkietu zatrzymał giełdę w pliku {path}.',
)
const LONGEST_COMMAND = 10_000

/** The command that each error came from. It never reaches the journal, so only the log can show it. */
const culprits = new WeakMap<Error, Submission>()

export function executeTraced(stored: StoredVenue, submission: Submission): Outcome {
  try {
    return stored.execute(submission)
  } catch (error) {
    if (error instanceof Error) culprits.set(error, submission)
    throw error
  }
}

export const withStack = (said: Sentence, error: unknown): Sentence => joined([said, inspect(error)], '\n')

function headOf({ journal }: StoredVenue): string {
  try {
    const { seq, hash } = journal.head()
    return `${seq} ${hash}`
  } catch {
    return 'unreadable'
  }
}

/** What it takes to meet the fault again: the journal up to that head, and then that command at that time. */
export function tellBreakdown(error: unknown, stored: StoredVenue): Sentence {
  const culprit = error instanceof Error ? culprits.get(error) : undefined
  const lines = [
    `time: ${printInstant(culprit?.at ?? stored.state.now)}`,
    `command: ${culprit ? JSON.stringify(culprit.command ?? null).slice(0, LONGEST_COMMAND) : '—'}`,
    `sender: ${signatureOf(culprit?.sender ?? '—')}`,
    `journal head: ${headOf(stored)}`,
  ]
  return withStack(joined([sentence(STOPPED, { path: stored.path }), ...lines], '\n'), error)
}
