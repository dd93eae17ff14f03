import { withFigures } from '#shared/rules/figures.ts'
import type { Message } from '#shared/text/message.ts'
import type { Values } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { useRules } from '../stores/rules.ts'
import { useT } from './words.ts'

/** Like `t`, for a message that holds figures of the rules: those in force on the date, by default today. */
export function useFigures(date?: IsoDate): (message: Message, values?: Values) => string {
  const t = useT()
  const rules = useRules(date)
  return (message, values) => t(withFigures(message, rules, values))
}
