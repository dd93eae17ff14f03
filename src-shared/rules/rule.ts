import type { Message } from '../text/message.ts'
import type { RuleId } from './citations.ts'

interface Explanation {
  readonly title: Message
  /** A figure that the Board can amend is a placeholder of `figures.ts`, here and in the ruling: show them with `explain`. */
  readonly text: Message
  /** What we decided where the rulebooks are silent. A rule without any § is ours as a whole, and needs none. */
  readonly ruling?: Message
}

export interface Rule extends Explanation {
  readonly id: RuleId
}

/** The compiler demands an explanation of every rule whose id has one of the prefixes. */
export interface RuleGroup<Prefix extends string> {
  readonly title: Message
  readonly rules: Readonly<Record<Extract<RuleId, `${Prefix}-${number}`>, Explanation>>
}
