import type { Envelope } from '#shared/commands/fields.ts'
import { refusal, type ReasonName, type Refusal } from '#shared/refusals/index.ts'
import type { Value, Values } from '#shared/text/translate.ts'
import type { Authority, RulebookId } from '#shared/vocabulary.ts'

/** Carries a refusal out of a command's checks. It never leaves the engine. */
export class Refused extends Error {
  readonly refusal: Refusal

  constructor(refused: Refusal) {
    // Refusals are everyday events, and capturing a stack would cost more than the command.
    const depth = Error.stackTraceLimit
    Error.stackTraceLimit = 0
    super(refused.reason)
    Error.stackTraceLimit = depth
    this.refusal = refused
  }
}

export function refuse(reason: ReasonName, values?: Values, rulebook?: RulebookId | null): never {
  throw new Refused(refusal(reason, values, rulebook))
}

/** Runs checks, and returns their refusal instead of throwing it. */
export function refusalOf(check: () => void): Refusal | null {
  try {
    check()
    return null
  } catch (error) {
    if (error instanceof Refused) return error.refusal
    throw error
  }
}

export const anyAuthority = (allowed: readonly Authority[]): Value => ({
  anyOf: [...new Set(allowed)].map((who) => `authority.${who}` as const),
})

export function requireAuthority(
  command: Envelope,
  allowed: readonly Authority[],
  reason: ReasonName,
  rulebook?: RulebookId | null,
): void {
  if (!allowed.includes(command.by ?? 'chair')) refuse(reason, { who: anyAuthority(allowed) }, rulebook)
}
