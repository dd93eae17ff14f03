import type { Owed } from '#shared/records/duties.ts'
import { endOfDay } from '#shared/time.ts'
import { TENORS } from '#shared/vocabulary.ts'
import { deliveryDates, hasStoppedTrading, monthsInDelivery } from '../futures/final-settlement.ts'
import { nextContract, seriesOf } from '../futures/series.ts'
import { membersOwingBrokers } from '../membership/logins.ts'
import { isListedOn, rulebookOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { isBusiness, nearestDay } from '../venue/calendar.ts'
import { by, owed } from './owed.ts'
import type { RecordDuty } from './record-duties.ts'

/** CLR-4: one value at a time, the earliest that is missing. It is due by the end of the next business day. */
function* contracts(state: State): Generator<Owed> {
  for (const month of monthsInDelivery(state)) {
    const { code, rules } = month
    const date = deliveryDates(month).find((day) => !state.records.indexValues.find(day))
    if (date === undefined) {
      if (hasStoppedTrading(state, month))
        yield owed('settle-contract', code, 'CLR-4', by(null), { instrument: code }, rules.id)
    } else if (date <= state.today) {
      const dueAt = state.records.days.find(date) ? endOfDay(nearestDay(state, 'RIF', date, isBusiness)) : null
      yield owed('record-index', date, 'CLR-4', by(dueAt), { date: { date } }, rules.id)
    }
  }
  for (const tenor of TENORS) {
    const ended = seriesOf(state, tenor).find((contract) => !isListedOn(contract, state.today))
    const next = ended && nextContract(state, tenor)
    if (next?.isDue)
      yield owed('list-contract', next.code, 'INS-1', by(null), { instrument: next.code }, ended?.rules.id)
  }
}

export const alertDuty: RecordDuty = {
  kind: 'review-alert',
  subjectOf: (event) => (event.type === 'alert.raised' || event.type === 'alert.reviewed' ? event.number : null),
  owedFor(state, number) {
    const alert = state.records.alerts.live.get(number)
    if (!alert || alert.reviewed) return null
    const { date, member, instrument, finding } = alert
    const rule = finding.kind === 'chained-suspensions' ? 'HALT-2' : 'HALT-9'
    const values = { member: member ?? '', instrument: instrument ?? '' }
    const rulebook = instrument === null ? null : rulebookOf(state, instrument)
    return owed('review-alert', number, rule, by(endOfDay(date)), values, rulebook)
  },
}

/** What waits for the chair without a ringing telephone: contracts and applications. */
export function* officeDuties(state: State): Generator<Owed> {
  yield* contracts(state)
  for (const member of membersOwingBrokers(state)) yield owed('list-brokers', member, 'MEM-3', by(null), { member })
  for (const { id, membership, admission } of state.records.memberFiles.live.values()) {
    if (membership?.status === 'pending' || admission?.status === 'pending')
      yield owed('handle-application', id, 'MEM-2', by(null), { member: id })
  }
}
