import type { Envelope } from '#shared/commands/fields.ts'
import { takenAt, type Stamp } from '#shared/records/stamp.ts'
import type { Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { isInEarlierMinute, type Instant } from '#shared/time.ts'
import { refuse } from './refuse.ts'
import type { Turn } from './turn.ts'

/**
 * COR-4: a step's time cannot lie before that of the step that it answers.
 * `step` is a decision's command, or a paper's time of receipt. `name` names the answered step, in the nominative.
 */
export function requireNotBefore(
  turn: Turn,
  step: Envelope | Instant,
  answered: Stamp | Instant | null | undefined,
  name: Message,
  reason: 'step-out-of-order' | 'step-before-paper' = 'step-out-of-order',
): void {
  if (answered === null || answered === undefined) return
  const given = typeof step === 'number' ? step : takenAt(turn.stamp(step))
  const earliest = typeof answered === 'number' ? answered : takenAt(answered)
  if (isInEarlierMinute(given, earliest))
    refuse(reason, { given: { dateTime: given }, step: sentence(name), earliest: { dateTime: earliest } })
}

/** Likewise, where what is answered is a paper whose time the chair can still correct: the refusal says so. */
export function requireNotBeforePaper(turn: Turn, step: Envelope, paper: Stamp | Instant, name: Message): void {
  requireNotBefore(turn, step, paper, name, 'step-before-paper')
}
