import { awaitsAnswer, type DecisionRequest } from '#shared/records/decisions.ts'
import { takenAt, type Stamp } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { requireNotBefore } from '../step-order.ts'
import type { Handlers, Turn } from '../turn.ts'

function waitingRequest(state: State, number: number): DecisionRequest {
  const request = knownRecord(state.records.requests, 'thing.request', number)
  if (!awaitsAnswer(request)) refuse('request-closed', { number })
  return request
}

const THE_REQUEST = m('the request for a decision', 'wniosek o decyzję')

/** `answer` is the decision's stamp. */
export function requireAnswerable(turn: Turn, number: number, answer: Stamp): void {
  const { authority, asked } = waitingRequest(turn.state, number)
  if (answer.by !== authority) refuse('request-of-another', { number, who: { term: `authority.${authority}` } })
  requireNotBefore(turn, takenAt(answer), asked, THE_REQUEST)
}

export const decisionRequestHandlers: Handlers<
  'decision.ask' | 'decision.link' | 'decision.decline' | 'decision.drop'
> = {
  'decision.ask'(turn, command) {
    const request = {
      number: turn.state.records.requests.count + 1,
      date: turn.state.today,
      authority: command.authority,
      text: command.text.trim(),
      neededBy: command.neededBy === undefined ? null : turn.instant(command.neededBy),
      asked: turn.stamp(command),
      answer: null,
      dropped: null,
    }
    turn.emit({ type: 'request.made', at: turn.now, request })
  },

  'decision.link'(turn, { request, decision }) {
    const { stamp } = knownRecord(turn.state.records.decisions, 'thing.decision', decision)
    requireAnswerable(turn, request, stamp)
    turn.emit({ type: 'request.answered', at: turn.now, number: request, decision, isRefusal: false })
  },

  /** A refusal is a decision too: registering it closes the request. */
  'decision.decline'(turn, command) {
    requireAnswerable(turn, command.request, turn.stamp(command))
    turn.emit({ type: 'request.declined', at: turn.now, number: command.request, stamp: turn.reasoned(command) })
  },

  'decision.drop'(turn, command) {
    const { number } = waitingRequest(turn.state, command.request)
    turn.emit({ type: 'request.dropped', at: turn.now, number, stamp: turn.reasoned(command) })
  },
}
