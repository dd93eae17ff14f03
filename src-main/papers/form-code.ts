import type { State } from '#main/engine/state/state.ts'
import type { CodedForm } from '#shared/forms/code.ts'
import { fittingCode } from '#shared/forms/symbol.ts'
import type { Block } from './document.ts'

/** A filled form's code. It goes just before the signatures, and is printed beside them. */
export function codeBlock(state: State | null, form: CodedForm | undefined): Block | undefined {
  const text = state && form && fittingCode({ ...form, rehearsal: state.profile.mode === 'rehearsal' })
  return text ? { type: 'code', text } : undefined
}
