import { instrumentOf, isListedOn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { isTradingContinuously } from '#main/engine/trading/opening-hours.ts'
import { dayKind, hasSessionOn, isTrading, otcWindowOn, plannedHours } from '#main/engine/venue/calendar.ts'
import { m, type Message } from '#shared/text/message.ts'
import { dateOf, MINUTE, type Instant, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import type { IncidentStart } from '../world/scene.ts'

const UNFIT = {
  rif: m('It needs a running RIF session.', 'Wymaga trwającej sesji RIF.'),
  halted: m(
    'It needs a month’s contract that is neither suspended nor in balancing.',
    'Wymaga kontraktu miesięcznego, który nie jest zawieszony ani w równoważeniu.',
  ),
  rpm: m('It needs a trading day of the RPM, from 9:30 to 13:30.', 'Wymaga dnia obrotu na RPM, od 9:30 do 13:30.'),
  otc: m('It needs an OTC day, from 9:30 to 13:10.', 'Wymaga dnia transakcji pozasesyjnych, od 9:30 do 13:10.'),
}

const monthsOn = (state: State, at: Instant): Instrument[] =>
  [...state.instruments.values()].filter(
    (contract) => contract.listing.contract?.tenor === 'month' && isListedOn(contract, dateOf(at)),
  )

/** Of the simulated venue's energy-efficiency rights, PMEF trades only until June 2019. */
export const whiteRightsOn = (state: State, date: IsoDate): string[] =>
  ['PMEF', 'PMEF_F'].filter((code) => isListedOn(instrumentOf(state, code), date))

/** The contract that an incident strikes as it begins: one of the two nearest months that are trading. */
export function contractFor(start: IncidentStart, state: State): Instrument | undefined {
  const months = monthsOn(state, start.at).filter(isTradingContinuously)
  return months[start.random('contract').whole(0, 1)] ?? months[0]
}

function isInWindow(state: State, at: Instant, margin = 0): boolean {
  const { from, to } = otcWindowOn(state, dateOf(at))
  return at >= from && at < to - margin
}

export function unlessTrading(state: State, at: Instant, market: Market): Message | false {
  const date = dateOf(at)
  if (market === 'RPM') return !(isTrading(dayKind(state, market, date)) && isInWindow(state, at)) && UNFIT.rpm
  const isRunning = (contract: Instrument): boolean => {
    const { start, end } = plannedHours(state, contract, date)
    return hasSessionOn(state, contract, date) && at >= start && at < end
  }
  return !monthsOn(state, at).some(isRunning) && UNFIT.rif
}

/** Whether a contract will be trading is known only for the next few moments. */
export const unlessContractTrades = (state: State, at: Instant): Message | false =>
  unlessTrading(state, at, 'RIF') ||
  (at - state.now < MINUTE && !monthsOn(state, at).some(isTradingContinuously) && UNFIT.halted)

export const unlessOtcDay = (state: State, at: Instant): Message | false =>
  !(dayKind(state, 'RPM', dateOf(at)) === 'otc' && isInWindow(state, at, 20 * MINUTE - 1)) && UNFIT.otc
