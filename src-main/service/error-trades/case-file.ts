import { applyEvent } from '#main/engine/apply.ts'
import {
  callsMissing,
  consentNeeds,
  consentOf,
  otherPartiesOf,
  partiesOf,
  statementOf,
  tradesOfParty,
} from '#main/engine/error-trades/case.ts'
import { isCorrectable } from '#main/engine/error-trades/request.ts'
import { isNotificationUnsent } from '#main/engine/error-trades/unsent.ts'
import { referenceOf } from '#main/engine/futures/bands.ts'
import { settlementPrice } from '#main/engine/futures/settlement.ts'
import { copyState } from '#main/engine/state/copy.ts'
import { instrumentOf, memberOf } from '#main/engine/state/lookup.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { State } from '#main/engine/state/state.ts'
import { noticesAbout } from '#main/engine/supervision/notices.ts'
import type { CaseFile, CaseSummary, ContractFigures, NextStep, Party } from '#shared/api/error-trades.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { isStillOwed } from '#shared/records/notices.ts'
import type { Instant } from '#shared/time.ts'
import { tradesLeftOut } from './traded-orders.ts'

function hasUndelivered({ records }: State, id: string): boolean {
  return records.notices.live
    .values()
    .some((notice) => notice.subject.thing === 'case' && notice.subject.id === id && isStillOwed(notice))
}

/** ERR-7 */
function nextStepOf(state: State, found: CancellationCase, now: Instant): NextStep {
  if (found.status === 'requested') return 'notify'
  if (found.status !== 'notified') return hasUndelivered(state, found.id) ? 'tell' : 'nothing'
  const { reached, silent } = consentOf(found)
  if (!consentOf(found, true).reached) return 'refuse-no-consent'
  if (silent.length === 0) return 'decide'
  if (found.deadline !== null && now > found.deadline) return 'refuse-after-deadline'
  return reached ? 'decide-by-deadline' : 'collect'
}

export function summaryOf(state: State, found: CancellationCase, now: Instant): CaseSummary {
  const { id, status, instrument, applicant, receivedAt, deadline } = found
  return {
    id,
    status,
    instrument,
    applicant,
    receivedAt,
    deadline,
    trades: found.trades.length + found.lateTrades.length,
    silent: consentOf(found).silent,
    next: nextStepOf(state, found, now),
    isUnsent: isNotificationUnsent(state, found),
  }
}

function partyOf(found: CancellationCase, member: string): Party {
  const made = found.calls.filter((call) => call.member === member && !call.outdated)
  const owed = callsMissing(found).filter((call) => call.member === member)
  const sides = found.trades.map(
    ({ buyer, seller, quantity }) => quantity * (Number(buyer === member) + Number(seller === member)),
  )
  return {
    member,
    trades: tradesOfParty(found, member),
    contracts: sides.reduce((sum, quantity) => sum + quantity, 0),
    statement: statementOf(found, member) ?? null,
    calls: [
      ...new Map(made.map(({ about, at }) => [about, { about, at }])).values(),
      ...owed.map(({ about }) => ({ about, at: null })),
    ],
  }
}

export function caseFileOf(state: State, found: CancellationCase, now: Instant): CaseFile {
  const consent = consentOf(found)
  return {
    record: found,
    next: nextStepOf(state, found, now),
    consent,
    needs: consentNeeds(consent),
    parties: [found.applicant, ...otherPartiesOf(found)].map((member) => partyOf(found, member)),
    notices: noticesAbout(state, { thing: 'case', id: found.id }, found.date),
    leftOut: tradesLeftOut(state, found),
    isUnsent: isNotificationUnsent(state, found),
    isCorrectable: isCorrectable(state, found),
    isSuspended: instrumentOf(state, found.instrument).suspensions > 0,
  }
}

function figuresOf(state: State, found: CancellationCase): ContractFigures {
  const instrument = instrumentOf(state, found.instrument)
  return {
    last: instrument.last,
    reference: referenceOf(instrument),
    settlement: settlementPrice(state, instrument, found.date),
    volume: state.records.results.find(resultsKey(instrument.code, found.date))?.session.volume ?? 0,
    positions: partiesOf(found).map((member) => ({
      member,
      contracts: memberOf(state, member).positions.get(instrument.code)?.contracts ?? 0,
    })),
  }
}

/** ERR-8, tried on a throw-away copy. */
export function cancellingOf(
  state: State,
  found: CancellationCase,
): { before: ContractFigures; after: ContractFigures } {
  const copy = copyState(state)
  const { id, instrument } = found
  for (const { number } of found.trades)
    applyEvent(copy, { type: 'trade.cancelled', at: state.now, number, instrument, case: id })
  return { before: figuresOf(state, found), after: figuresOf(copy, found) }
}
