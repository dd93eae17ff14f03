import type { Message, Sentence } from './text/message.ts'
import { sentence, type Values } from './text/translate.ts'

/** Bad input or a fault of the surroundings. The user gets its one sentence, and never a stack trace. */
export class Problem extends Error {
  readonly sentence: Sentence

  constructor(message: Message | Sentence, values?: Values, options?: ErrorOptions) {
    const said = 'finished' in message ? message : sentence(message, values)
    super(said.finished.en, options)
    this.sentence = said
  }
}
