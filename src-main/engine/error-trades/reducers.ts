import type { ErrorTradeEvent } from '#shared/events/error-trades.ts'
import type { CancellationCase, Statement, TelephoneCall } from '#shared/records/error-trades.ts'
import { present } from '../invariant.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { statementOf } from './case.ts'

const changeCase = (state: State, id: string, changes: Partial<CancellationCase>): CancellationCase =>
  Object.assign(state.records.cases.edit(id), changes)

const editStatement = (state: State, id: string, member: string): Statement =>
  present(statementOf(state.records.cases.edit(id), member), 'a statement')

function outdateCalls(state: State, id: string, isOutdated: (call: TelephoneCall) => boolean): void {
  for (const call of state.records.cases.edit(id).calls) if (isOutdated(call)) call.outdated = true
}

const outdateStatementCalls = (state: State, id: string, member: string): void =>
  outdateCalls(state, id, (call) => call.about === 'statement' && call.member === member)

/** ERR-2: a trade stays out of the settlement price while any case has it as reported late. */
function markLateTrades(state: State, { id, lateTrades, voided }: CancellationCase): void {
  for (const open of state.openTrades.values()) {
    const late = !voided && lateTrades.some(({ number }) => number === open.trade.number)
    open.lateIn = [...open.lateIn.filter((other) => other !== id), ...(late ? [id] : [])]
  }
}

export const errorTradeReducers: Reducers<Exclude<ErrorTradeEvent['type'], 'trade.cancelled'>> = {
  'case.opened'(state, { id, request, status, stamp }) {
    const blank = {
      notified: null,
      deadline: null,
      extensions: [],
      statements: [],
      calls: [],
      withdrawn: null,
      decided: null,
      corrections: [],
      voided: null,
    }
    markLateTrades(
      state,
      state.records.cases.add({ id, date: state.today, ...request, status, recorded: stamp, ...blank }),
    )
  },

  'case.returned'({ records: { returns }, today: date }, { member, order, receivedAt, stamp: returned }) {
    returns.add({ number: returns.count + 1, date, member, order, receivedAt, returned })
  },

  'case.corrected'(state, { id, request, status, restarts, stamp }) {
    const found = state.records.cases.edit(id)
    const { applicant, order, instrument, terms, errors, receivedAt, signedBy, trades, lateTrades } = found
    found.corrections.push({
      ...stamp,
      before: { applicant, order, instrument, terms, errors, receivedAt, signedBy, trades, lateTrades },
    })
    markLateTrades(state, changeCase(state, id, { signedBy: undefined, ...request, status }))
    if (!restarts) return
    changeCase(state, id, { notified: null, deadline: null })
    for (const statement of found.statements) statement.voided ??= stamp
    outdateCalls(state, id, ({ about }) => about !== 'request')
  },

  'case.voided'(state, { id, stamp }) {
    markLateTrades(state, changeCase(state, id, { status: 'voided', voided: stamp }))
  },

  'case.withdrawn'(state, { at, id, receipt = { receivedAt: at }, stamp }) {
    changeCase(state, id, { status: 'withdrawn', withdrawn: { ...stamp, ...receipt } })
  },

  'case.notified'(state, { id, sentAt, deadline, stamp }) {
    changeCase(state, id, { status: 'notified', notified: { ...stamp, sentAt }, deadline })
  },

  'case.extended'(state, { id, until, reason, stamp }) {
    changeCase(state, id, { deadline: until }).extensions.push({ ...stamp, until, reason })
  },

  'case.called'(state, { id, call }) {
    state.records.cases.edit(id).calls.push({ ...call })
  },

  'case.decided'(state, { id, cancel, reason, atDayEnd, stamp }) {
    changeCase(state, id, { status: cancel ? 'cancelled' : 'refused', decided: { ...stamp, reason, atDayEnd } })
  },

  'statement.recorded'(state, { id, member, fields, stamp }) {
    state.records.cases.edit(id).statements.push({ ...fields, member, recorded: stamp, corrections: [], voided: null })
  },

  'statement.corrected'(state, { id, member, fields, stamp }) {
    const slip = editStatement(state, id, member)
    const { consent, refusalReason, receivedAt, signedBy } = slip
    slip.corrections.push({ ...stamp, before: { consent, refusalReason, receivedAt, signedBy } })
    if (fields.consent !== consent) outdateStatementCalls(state, id, member)
    Object.assign(slip, fields)
  },

  'statement.voided'(state, { id, member, stamp }) {
    editStatement(state, id, member).voided = stamp
    outdateStatementCalls(state, id, member)
  },
}
