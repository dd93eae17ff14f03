import { once } from 'node:events'
import type { Language, Message, Sentence } from '#shared/text/message.ts'
import { translate, type Values } from '#shared/text/translate.ts'

/** How a command speaks: results go to standard output, messages and progress to standard error. */
export interface Terminal {
  readonly language: Language
  t(message: Message | Sentence, values?: Values): string
  /** Writes a line of results. */
  print(line: string): void
  /** Waits for a slow reader. A command that prints much awaits this between batches of lines. */
  drain(): Promise<void>
  /** For a command whose work is more than its output: it goes on, printing nothing, if its reader leaves. */
  outlastReader(): void
  /** Notes that the reader has left, and says whether the command goes on. */
  loseReader(): boolean
  /** Writes a message. */
  tell(message: Message | Sentence, values?: Values): void
}

export function openTerminal(language: Language): Terminal {
  const { stdout, stderr } = process
  const t: Terminal['t'] = (message, values) => translate(language, message, values)
  let isRead = true
  let outlasts = false
  return {
    language,
    t,
    print(line) {
      if (isRead) stdout.write(`${line}\n`)
    },
    async drain() {
      // A failure of the output is dealt with where the program listens for it.
      if (isRead && stdout.writableNeedDrain) await once(stdout, 'drain').catch(() => {})
    },
    outlastReader() {
      outlasts = true
    },
    loseReader() {
      isRead = false
      return outlasts
    },
    tell: (message, values) => void stderr.write(`${t(message, values)}\n`),
  }
}
