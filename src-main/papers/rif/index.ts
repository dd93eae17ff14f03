import type { Paper } from '../paper.ts'
import { cancellationCase } from './cancellation-case.ts'
import { cancellationDecision, cancellationNotification } from './cancellation-letters.ts'
import { cancellationRequest } from './cancellation-request.ts'
import { cancellationStatement } from './cancellation-statement.ts'

export const rifPapers: Paper[] = [
  cancellationRequest,
  cancellationStatement,
  cancellationNotification,
  cancellationDecision,
  cancellationCase,
]
