import type { Message, Sentence } from './text/message.ts'
import { sentence, type Values } from './text/translate.ts'

/** What a client program should do about it (docs/protocol.md). */
export type ProblemCode = 'bad-request' | 'signed-out' | 'denied' | 'busy' | 'unavailable' | 'fault'

/** Bad input or a fault of the surroundings. The user gets its one sentence, and never a stack trace. */
export class Problem extends Error {
  readonly sentence: Sentence
  readonly code: ProblemCode

  constructor(message: Message | Sentence, values?: Values, options?: ErrorOptions & { code?: ProblemCode }) {
    const said = 'finished' in message ? message : sentence(message, values)
    super(said.finished.en, options)
    this.sentence = said
    this.code = options?.code ?? 'bad-request'
  }
}
