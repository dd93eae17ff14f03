import { requireReadyForHandOver } from '#main/engine/clearing/hand-over.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { dynamicBand, isInside } from '#main/engine/futures/bands.ts'
import { nextContract } from '#main/engine/futures/series.ts'
import { refusalOf } from '#main/engine/refuse.ts'
import { currentDay } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { auctionOutlook } from '#main/engine/trading/auction-price.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Duty, DutyKind } from '#shared/records/duties.ts'
import { namePart, readPublicationSubject } from '#shared/records/results.ts'
import { MINUTE, type Instant } from '#shared/time.ts'
import { MARKETS, TENORS } from '#shared/vocabulary.ts'
import { SCRIPTED_CHAIR, type Actor } from './actor.ts'
import { contractListing, priceLevel } from './market/contracts.ts'

type Step = (state: State, subject: string, at: Instant) => CommandInput[]

function publishing(subject: string, how: { correction?: true }): CommandInput[] {
  const asked = readPublicationSubject(subject)
  return asked ? [{ cmd: 'results.publish', ...namePart(asked.part), date: asked.date, ...how }] : []
}

/** The duties that the chair can do without asking anybody. A step returns no commands while it is too early. */
const STEPS: Partial<Record<DutyKind, Step>> = {
  'end-balancing'(state, code) {
    const instrument = state.instruments.get(code)
    if (!instrument || instrument.suspensions > 0) return []
    const prices = auctionOutlook(instrument)?.prices
    const isOutside = prices?.some((price) => !isInside(dynamicBand(instrument), price))
    return [
      { cmd: 'balancing.end', instrument: code, ...(prices && isOutside && { reference: printGrosze(prices[0]) }) },
    ]
  },
  'accept-deals': () => [{ cmd: 'otc.accept', trayEmpty: true }],
  'hand-over': (state, subject, at) =>
    MARKETS.filter(
      (market) =>
        subject.startsWith(market) &&
        !refusalOf(() => requireReadyForHandOver({ ...state, now: at }, market, currentDay(state))),
    ).map((market) => ({ cmd: 'clearing.handover', market })),
  'publish-results': (_, subject) => publishing(subject, {}),
  'correct-results': (_, subject) => publishing(subject, { correction: true }),
  'publish-calendar': (_, year) => [{ cmd: 'calendar.publish', year: Number(year) }],
  'note-amendment': (_, subject) =>
    MARKETS.filter((market) => subject.startsWith(market)).map((market) => ({
      cmd: 'amendment.note',
      market,
      from: subject.slice(market.length + 1),
    })),
  'settle-contract': (_, instrument) => [{ cmd: 'contract.settle', instrument }],
  'list-contract': (state, code) =>
    TENORS.map((tenor) => nextContract(state, tenor))
      .filter((next) => next.code === code)
      .map(({ tenor, delivery }) => contractListing(tenor, delivery, priceLevel(state))),
  'review-alert': (_, number) => [{ cmd: 'alert.review', alert: Number(number), reason: 'Wyjaśniono z maklerem.' }],
  'deliver-notice': (state, number) => [
    { cmd: 'notice.deliver', notice: Number(number), via: state.records.notices.find(number)?.channel ?? 'email' },
  ],
  'notify-parties': (_, id) => [{ cmd: 'cancellation.notify', id }],
}

const isRoutine = ({ kind }: Duty): boolean => kind in STEPS

export const routineStep = (state: State, duty: Duty, at: Instant): CommandInput[] =>
  (duty.values.awaits ? undefined : STEPS[duty.kind]?.(state, duty.subject, at)) ?? []

const PACE = 2 * MINUTE

/** A chair who looks at "Needs you" every other minute, and does what is routine. */
export const routineChair: Actor = {
  nextAt: (state, after) => (openDuties(state).some(isRoutine) ? (Math.floor(after / PACE) + 1) * PACE : Infinity),
  *act(state, at) {
    for (const duty of openDuties(state)) {
      if (duty.status !== 'open' || at - duty.openedAt < MINUTE) continue
      for (const command of routineStep(state, duty, at)) yield { command, sender: SCRIPTED_CHAIR }
    }
  },
}
