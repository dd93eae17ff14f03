import type { DutyKind, Owed } from '#shared/records/duties.ts'
import { MINUTE, type Instant } from '#shared/time.ts'

/** The rulebooks say "without delay". After this long we count such a duty as late. */
const AT_ONCE_GRACE = 5 * MINUTE

export type Due = Pick<Owed, 'dueAt' | 'atOnce'>

export const atOnce = (since: Instant): Due => ({ dueAt: since + AT_ONCE_GRACE, atOnce: true })
export const by = (dueAt: Instant | null): Due => ({ dueAt, atOnce: false })

export function owed(
  kind: DutyKind,
  subject: string | number,
  rule: string,
  due: Due,
  values: Owed['values'],
  rulebook: Owed['rulebook'] = null,
): Owed {
  return { kind, subject: String(subject), rule, rulebook, ...due, values }
}
