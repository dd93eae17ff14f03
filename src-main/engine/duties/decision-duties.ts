import { awaitsCountersigning, awaitsAnswer } from '#shared/records/decisions.ts'
import { by, owed } from './owed.ts'
import type { RecordDuty } from './record-duties.ts'

export const requestDuty: RecordDuty = {
  kind: 'await-decision',
  subjectOf(event) {
    if (event.type === 'request.made') return event.request.number
    return event.type === 'request.answered' || event.type === 'request.dropped' ? event.number : null
  },
  owedFor(state, number) {
    const request = state.records.requests.live.get(number)
    if (!request || !awaitsAnswer(request)) return null
    const { authority, text, neededBy } = request
    return owed('await-decision', number, 'LIVE-6', by(neededBy), { authority, text })
  },
}

/** No rule sets a time for it. */
export const countersigningDuty: RecordDuty = {
  kind: 'countersign',
  subjectOf(event) {
    if (event.type === 'decision.registered') return event.decision.number
    return event.type === 'decision.countersigned' ? event.number : null
  },
  owedFor(state, number) {
    const decision = state.records.decisions.live.get(number)
    if (!decision || !awaitsCountersigning(decision)) return null
    return owed('countersign', number, 'LIVE-6', by(null), { cmd: decision.command.cmd })
  },
}
