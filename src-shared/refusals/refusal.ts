import { m, type Message } from '../text/message.ts'

export type RefusalCode =
  | 'invalid'
  | 'unknown'
  | 'duplicate-id'
  | 'not-authorised'
  | 'wrong-state'
  | 'too-early'
  | 'too-late'
  | 'too-long'
  | 'too-large'
  | 'closed'
  | 'suspended'
  | 'restricted'
  | 'blocked'
  | 'expired'
  | 'not-listed'
  | 'not-admitted'
  | 'not-allowed'
  | 'not-needed'
  | 'not-cancellable'
  | 'validity-not-allowed'
  | 'price-required'
  | 'account-required'
  | 'limit-exceeded'
  | 'holdings-exceeded'
  | 'outside-band'
  | 'self-trade'
  | 'wrong-party'
  | 'mismatch'
  | 'no-outage'
  | 'no-agreement'
  | 'no-release'
  | 'no-consent'
  | 'trading-day'
  | 'case-open'
  | 'conditions-unmet'

/** One way of being refused: its code, the rule behind it (none for a slip of form), and what the user is told. */
export interface Reason {
  readonly code: RefusalCode
  readonly rule: string | null
  readonly text: Message
}

export const reason = (code: RefusalCode, rule: string | null, en: string, pl: string): Reason => ({
  code,
  rule,
  text: m(en, pl),
})
