import { awaitsAnswer, type DecisionRequest } from '#shared/records/decisions.ts'
import type { Authority } from '#shared/vocabulary.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'

function waitingRequest(state: State, number: number): DecisionRequest {
  const request = knownRecord(state.records.requests, 'thing.request', number)
  if (!awaitsAnswer(request)) refuse('request-closed', { number })
  return request
}

export function requireAnswerable(state: State, number: number, by: Authority = 'chair'): void {
  const { authority } = waitingRequest(state, number)
  if (by !== authority) refuse('request-of-another', { number, who: { term: `authority.${authority}` } })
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
    requireAnswerable(turn.state, request, stamp.by)
    turn.emit({ type: 'request.answered', at: turn.now, number: request, decision, isRefusal: false })
  },

  /** A refusal is a decision too: registering it closes the request. */
  'decision.decline'(turn, command) {
    requireAnswerable(turn.state, command.request, command.by)
    turn.emit({ type: 'request.declined', at: turn.now, number: command.request, stamp: turn.reasoned(command) })
  },

  'decision.drop'(turn, command) {
    const { number } = waitingRequest(turn.state, command.request)
    turn.emit({ type: 'request.dropped', at: turn.now, number, stamp: turn.reasoned(command) })
  },
}
