import type { CommandInput } from '../commands/index.ts'
import type { FormCode } from '../forms/code.ts'
import { issuerOf, kindOf, type PaperKind } from './words.ts'

/** A withdrawal and a TPR request name their record, not their member. */
function paperRecordedBy(command: CommandInput): { kind: PaperKind; member?: string } | null {
  switch (command.cmd) {
    case 'batch':
      return command.commands.map(paperRecordedBy).find((paper) => paper !== null) ?? null
    case 'fax.record':
      return { kind: command.form, member: command.issuer }
    case 'cancellation.request':
      return { kind: 'cancellation-request', member: command.member }
    case 'cancellation.statement':
      return { kind: 'cancellation-statement', member: command.member }
    case 'cancellation.withdraw':
      return { kind: 'cancellation-withdrawal' }
    case 'tpr.request':
      return { kind: 'tpr-request' }
    default:
      return null
  }
}

/** Whether a page's code names another form, or another member's, than the command records. */
export function isOtherPaper(code: FormCode, command: CommandInput): boolean {
  const paper = paperRecordedBy(command)
  if (!paper) return false
  const { kind, member = issuerOf(code) } = paper
  return kind !== kindOf(code) || member !== issuerOf(code)
}
