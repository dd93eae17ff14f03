import type { DecisionEvent } from '#shared/events/decisions.ts'
import { forTheRecord, type Reducers } from '../turn.ts'

export const decisionReducers: Reducers<DecisionEvent['type']> = {
  'mandate.added'({ records }, { mandate }) {
    records.mandates.add(mandate)
  },
  'mandate.changed'({ records }, { number, name, from, lastDay }) {
    Object.assign(records.mandates.edit(number), { name, from, lastDay })
  },
  'mandate.voided'({ records }, { number, stamp }) {
    records.mandates.edit(number).voided = stamp
  },

  'request.made'({ records }, { request }) {
    records.requests.add(request)
  },
  'request.answered'({ records }, { number, decision, at, isRefusal }) {
    records.requests.edit(number).answer = { decision, at, isRefusal }
  },
  'request.declined': forTheRecord,
  'request.dropped'({ records }, { number, stamp }) {
    records.requests.edit(number).dropped = stamp
  },

  'countersigning.set'(state, { active }) {
    state.isCountersigning = active
  },
  'decision.registered'({ records }, { decision }) {
    records.decisions.add(decision)
  },
  'decision.countersigned'({ records }, { number, at, signedBy, note }) {
    records.decisions.edit(number).countersigned = { at, signedBy, note }
  },

  'incident.explained'({ records }, { explanation }) {
    records.explanations.add(explanation)
  },
}
