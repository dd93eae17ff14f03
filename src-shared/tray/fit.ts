import { z } from 'zod'
import type { CommandInput } from '../commands/index.ts'
import type { FormCode } from '../forms/code.ts'
import { issuerOf, kindOf, type PaperKind } from './words.ts'

const KINDS: Partial<Record<string, PaperKind>> = {
  'cancellation.request': 'cancellation-request',
  'cancellation.statement': 'cancellation-statement',
  'cancellation.withdraw': 'cancellation-withdrawal',
  'tpr.request': 'tpr-request',
}

const text = z.string().optional()
/** A withdrawal and a TPR request name their record, not their member. */
const RECORDING = z.object({ cmd: z.string(), form: text, issuer: text, member: text })

/** Whether a page's code names another form, or another member's, than a command or the first of a batch records. */
export function isOtherPaper(code: FormCode, command: CommandInput): boolean {
  const { cmd, form, issuer, member } = RECORDING.parse(command.cmd === 'batch' ? command.commands[0] : command)
  const whose = issuer ?? member
  return (form ?? KINDS[cmd]) !== kindOf(code) || (whose !== undefined && whose !== issuerOf(code))
}
