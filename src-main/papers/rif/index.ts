import type { Paper } from '../paper.ts'
import { cancellationCase } from './cancellation-case.ts'
import { cancellationRequest, cancellationStatement } from './cancellation-forms.ts'
import { cancellationDecision, cancellationNotification } from './cancellation-letters.ts'

export const rifPapers: Paper[] = [
  cancellationRequest,
  cancellationStatement,
  cancellationNotification,
  cancellationDecision,
  cancellationCase,
]
