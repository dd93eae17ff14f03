import type { Journal } from '#main/store/journal.ts'
import { parseStored } from '#main/store/stored-json.ts'
import type { Command } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import type { Refusal } from '#shared/refusals/index.ts'
import type { Instant } from '#shared/time.ts'
import { isSimulated } from './actor.ts'

/** A command that a person sent. */
export interface SentCommand {
  at: Instant
  sender: string | null
  command: unknown
  refusal: Refusal | null
}

/** A batch's commands, or the one command; none if it cannot be read. */
export function partsOf(input: unknown): Command[] {
  const command = readCommand(input)
  if (!('cmd' in command)) return []
  return command.cmd === 'batch' ? command.commands.flatMap(partsOf) : [command]
}

const WAIT = JSON.stringify({ cmd: 'wait' })
const known = new WeakMap<Journal, { seq: number; sent: SentCommand[] }>()

/** The journal only grows, so each entry is looked at once. */
export function sentCommandsOf(journal: Journal, from: Instant): readonly SentCommand[] {
  let book = known.get(journal)
  if (!book) known.set(journal, (book = { seq: journal.firstFrom(from) - 1, sent: [] }))
  for (const { seq, at, sender, command, refusal } of journal.rows(book.seq + 1)) {
    book.seq = seq
    if (isSimulated(sender) || command === WAIT) continue
    book.sent.push({
      at,
      sender,
      command: parseStored<unknown>(command),
      refusal: refusal === null ? null : parseStored<Refusal>(refusal),
    })
  }
  return book.sent
}
