import { noteClose } from '../clearing/deadlines.ts'
import { editResults } from '../clearing/results.ts'
import { present } from '../invariant.ts'
import { currentDay, instrumentOf } from '../state/lookup.ts'
import type { Session, State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'

function changeSession(state: State, code: string, changes: Partial<Session>): void {
  Object.assign(present(instrumentOf(state, code).session, 'a session'), changes)
}

export const sessionReducers: Reducers<
  | 'session.expected'
  | 'session.started'
  | 'session.closed'
  | 'phase.changed'
  | 'fixing.deferred'
  | 'auction.held'
  | 'reference.set'
  | 'band.widened'
> = {
  'session.expected'(state, { instrument: code, date }) {
    const instrument = instrumentOf(state, code)
    instrument.session = { stage: 'ahead', fixingDueAt: null, startedAt: null, closedAt: null }
    editResults(state, code, date).hasSession = true
    const { sessions } = currentDay(state)
    if (!sessions.includes(instrument.rules.market)) sessions.push(instrument.rules.market)
  },

  'session.started'(state, { instrument, startedAt }) {
    changeSession(state, instrument, { stage: 'running', fixingDueAt: null, startedAt })
  },

  'session.closed'(state, { at, instrument }) {
    changeSession(state, instrument, { stage: 'closed', fixingDueAt: null, closedAt: at })
    instrumentOf(state, instrument).width = null
    noteClose(state, instrumentOf(state, instrument), at)
  },

  'phase.changed'(state, { at, instrument, phase }) {
    Object.assign(instrumentOf(state, instrument), { phase, phaseSince: at })
  },

  'fixing.deferred'(state, { instrument, dueAt }) {
    changeSession(state, instrument, { stage: 'deferred', fixingDueAt: dueAt })
  },

  'auction.held'(state, { at, instrument, kind, auction }) {
    editResults(state, instrument, state.today).auctions.push({ at, kind, auction })
    if (auction?.draw) instrumentOf(state, instrument).draws += 1
  },

  'reference.set'(state, { instrument, reference }) {
    instrumentOf(state, instrument).marks.push({ price: reference, trade: null })
  },

  'band.widened'(state, { instrument, width }) {
    instrumentOf(state, instrument).width = width
  },
}
