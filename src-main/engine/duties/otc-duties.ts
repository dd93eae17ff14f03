import type { DutyKind, Owed } from '#shared/records/duties.ts'
import type { TprRequest } from '#shared/records/otc.ts'
import { endOfDay, instantAt } from '#shared/time.ts'
import { countingForms } from '../otc/fax-standing.ts'
import { missingForm } from '../otc/fax.ts'
import { runningOutage } from '../otc/outages.ts'
import { isUncovered } from '../otc/shortfalls.ts'
import { rulebookOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { OTC_WINDOW } from '../venue/calendar.ts'
import { by, owed } from './owed.ts'

const NEXT_TPR_STEP: Partial<Record<TprRequest['status'], [DutyKind, string]>> = {
  requested: ['get-tpr-agreement', 'TPR-3'],
  agreed: ['get-tpr-decision', 'TPR-3'],
  approved: ['execute-tpr', 'TPR-4'],
}

export function* otcDuties(state: State): Generator<Owed> {
  const { deals, shortfalls, tprs, outages } = state.records
  const outage = runningOutage(state)
  if (outage) yield owed('end-outage', outage.number, 'FAX-2', by(null), { since: { dateTime: outage.since } })

  // Without an outage there are no forms, and a busy OTC day need not be searched for them.
  for (const deal of outages.live.size > 0 ? deals.live.values() : []) {
    if (deal.status !== 'entered' || countingForms(deal).length === 0) continue
    const form = missingForm(deal)
    const values = {
      form: { term: `form.${form}` as const },
      member: form === 'notification' ? deal.seller : deal.buyer,
    }
    yield owed(
      'await-fax',
      deal.id,
      'FAX-3',
      by(instantAt(deal.date, OTC_WINDOW.to)),
      values,
      rulebookOf(state, deal.instrument),
    )
  }

  for (const shortfall of shortfalls.live.values()) {
    const { id, member, instrument, due } = shortfall
    if (isUncovered(shortfall))
      yield owed(
        'cover-shortfall',
        id,
        'TPR-1',
        by(endOfDay(due)),
        { member, instrument },
        rulebookOf(state, instrument),
      )
  }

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
