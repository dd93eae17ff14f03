import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Duty, DutyKind, Owed } from '#shared/records/duties.ts'
import type { TprRequest } from '#shared/records/otc.ts'
import { endOfDay } from '#shared/time.ts'
import { rulesOf } from '../amendments/terms.ts'
import { countingForms } from '../otc/fax-deal.ts'
import { missingForm } from '../otc/fax.ts'
import { halvesToJoin } from '../otc/halves.ts'
import { runningOutage } from '../otc/outages.ts'
import { isUncovered } from '../otc/shortfalls.ts'
import { rulebookOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { otcWindowOn } from '../venue/calendar.ts'
import { by, owed } from './owed.ts'
import type { RecordDuty } from './record-duties.ts'

const NEXT_TPR_STEP: Partial<Record<TprRequest['status'], [DutyKind, string]>> = {
  requested: ['get-tpr-agreement', 'TPR-3'],
  agreed: ['get-tpr-decision', 'TPR-3'],
  approved: ['execute-tpr', 'TPR-4'],
}

const kindOf = ({ kind }: Duty): string => kind

/** Two halves that agree are one duty, the lone confirmation's: to join them (FAX-5). */
export const faxDuty: RecordDuty = {
  kind: 'await-fax',
  subjectOf: (event) =>
    (event.type.startsWith('deal.') || event.type.startsWith('fax.')) && 'id' in event ? event.id : null,
  relativesOf(state) {
    const waiting = state.records.duties.inGroup(kindOf, 'await-fax').filter(({ status }) => status === 'open')
    if (waiting.length === 0) return []
    const halves = halvesToJoin(state)
    return waiting.flatMap(({ subject, values: { otherHalf } }) =>
      halves.get(subject) === otherHalf ? [] : [subject, otherHalf].filter((id) => typeof id === 'string'),
    )
  },
  owedFor(state, id) {
    const deal = state.records.deals.live.get(id)
    if (deal?.status !== 'entered' || countingForms(deal).length === 0) return null
    const form = missingForm(deal)
    const otherHalf = halvesToJoin(state).get(id)
    if (otherHalf !== undefined && form === 'confirmation') return null
    const values = {
      form: { term: `form.${form}` as const },
      member: form === 'notification' ? deal.seller : deal.buyer,
      ...(otherHalf !== undefined && { otherHalf }),
      ...resolutionsOf(rulesOf(state, deal.date).RPM.otcTo),
    }
    const due = by(otcWindowOn(state, deal.date).to)
    return owed(
      'await-fax',
      id,
      otherHalf === undefined ? 'FAX-3' : 'FAX-5',
      due,
      values,
      rulebookOf(state, deal.instrument),
    )
  },
}

export const shortfallDuty: RecordDuty = {
  kind: 'cover-shortfall',
  subjectOf(event) {
    if (event.type === 'shortfall.recorded') return event.shortfall.id
    return event.type.startsWith('shortfall.') && 'id' in event ? event.id : null
  },
  owedFor(state, id) {
    const shortfall = state.records.shortfalls.live.get(id)
    if (!shortfall || !isUncovered(shortfall)) return null
    const { member, instrument, due } = shortfall
    const rulebook = rulebookOf(state, instrument)
    return owed('cover-shortfall', id, 'TPR-1', by(endOfDay(due)), { member, instrument }, rulebook)
  },
}

export function* otcDuties(state: State): Generator<Owed> {
  const { shortfalls, tprs } = state.records
  const outage = runningOutage(state)
  if (outage) yield owed('end-outage', outage.number, 'FAX-2', by(null), { since: { dateTime: outage.since } })

  for (const { id, status, shortfall, buyer, instrument, date } of tprs.live.values()) {
    const step = NEXT_TPR_STEP[status]
    // A request for a shortfall that has been covered meanwhile can only lapse.
    if (step && (shortfalls.live.get(shortfall)?.missing ?? 0) > 0)
      yield owed(
        step[0],
        id,
        step[1],
        by(endOfDay(date)),
        { shortfall, member: buyer, instrument },
        rulebookOf(state, instrument),
      )
  }
}
