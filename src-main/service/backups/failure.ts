import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const FAILED = m('Copying failed: {detail}', 'Kopiowanie się nie powiodło: {detail}')

/** A copy that fails must say so at the desk, whatever the cause, and must never stop the market. */
export function sentenceOf(error: unknown, otherwise = FAILED): Sentence {
  return error instanceof Problem ? error.sentence : sentence(otherwise, { detail: String(error) })
}
