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
  /** Writes a message. */
  tell(message: Message | Sentence, values?: Values): void
}

export function openTerminal(language: Language): Terminal {
  const { stdout, stderr } = process
  const t: Terminal['t'] = (message, values) => translate(language, message, values)
  return {
    language,
    t,
    print: (line) => void stdout.write(`${line}\n`),
    async drain() {
      if (stdout.writableNeedDrain) await once(stdout, 'drain')
    },
    tell: (message, values) => void stderr.write(`${t(message, values)}\n`),
  }
}
