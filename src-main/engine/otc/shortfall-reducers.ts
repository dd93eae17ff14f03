import type { EventType } from '#shared/events/index.ts'
import type { Shortfall, TprRequest } from '#shared/records/otc.ts'
import { present } from '../invariant.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { tprFieldsOf } from './additional-tpr.ts'

function setMissing(shortfall: Shortfall, missing: number): void {
  shortfall.missing = missing
  if (missing === 0) shortfall.status = 'covered'
}

function changeRequest(state: State, id: string, changes: Partial<TprRequest>): void {
  Object.assign(state.records.tprs.edit(id), changes)
}

export const shortfallReducers: Reducers<Extract<EventType, `${'shortfall' | 'tpr'}.${string}`>> = {
  'shortfall.recorded'(state, { shortfall }) {
    state.records.shortfalls.add({ account: null, voidedReports: [], ...shortfall })
  },

  'shortfall.reported'(state, { id, receivedAt, stamp }) {
    state.records.shortfalls.edit(id).reported = { ...stamp, receivedAt }
  },

  'shortfall.report-voided'(state, { id, stamp }) {
    const shortfall = state.records.shortfalls.edit(id)
    shortfall.voidedReports.push({ ...present(shortfall.reported, 'a report'), voided: stamp })
    shortfall.reported = null
  },

  'shortfall.reduced'(state, { at, id, trade, quantity, missing }) {
    const shortfall = state.records.shortfalls.edit(id)
    shortfall.purchases.push({ trade, quantity, at })
    setMissing(shortfall, missing)
  },

  'shortfall.overdue'(state, { id }) {
    state.records.shortfalls.edit(id).status = 'overdue'
  },

  'shortfall.corrected'(state, { id, quantity, missing, stamp }) {
    const shortfall = state.records.shortfalls.edit(id)
    shortfall.corrections.push({ ...stamp, before: { quantity: shortfall.quantity } })
    shortfall.quantity = quantity
    setMissing(shortfall, missing)
  },

  'shortfall.voided'(state, { id, stamp }) {
    const voided: Partial<Shortfall> = { status: 'voided', missing: 0, voided: stamp }
    Object.assign(state.records.shortfalls.edit(id), voided)
  },

  'tpr.requested'(state, { request }) {
    state.records.tprs.add(request)
  },

  /** The clearing house agreed to what was typed before, so it is asked again. */
  'tpr.corrected'(state, { id, fields, stamp }) {
    const request = state.records.tprs.edit(id)
    request.corrections.push({ ...stamp, before: tprFieldsOf(request) })
    changeRequest(state, id, { ...fields, status: 'requested', agreed: null })
  },

  'tpr.voided'(state, { id, stamp }) {
    changeRequest(state, id, { status: 'voided', voided: stamp })
  },

  'tpr.agreed'(state, { id, stamp }) {
    changeRequest(state, id, { status: 'agreed', agreed: stamp })
  },

  'tpr.decided'(state, { id, approve, reason, stamp }) {
    changeRequest(state, id, { status: approve ? 'approved' : 'refused', decided: { ...stamp, approve, reason } })
  },

  'tpr.executed'(state, { id, trade, stamp }) {
    changeRequest(state, id, { status: 'executed', executed: { ...stamp, trade } })
  },

  'tpr.lapsed'(state, { id }) {
    changeRequest(state, id, { status: 'lapsed' })
  },
}
