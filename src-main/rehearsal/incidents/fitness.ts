import { rulesOf } from '#main/engine/amendments/terms.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { dayKind, hasSessionOn, isTrading, otcWindowOn, plannedHours } from '#main/engine/venue/calendar.ts'
import { asAmended } from '#shared/amendments/words.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, instantAt, MINUTE, type Instant, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { certificatesOn } from './instruments.ts'

const UNFIT = {
  rif: m('It needs a running RIF session.', 'Wymaga trwającej sesji RIF.'),
  contract: m('It needs a contract listed on the RIF.', 'Wymaga kontraktu notowanego na RIF.'),
  certificate: m('It needs a certificate listed on the RPM.', 'Wymaga instrumentu notowanego na RPM.'),
  rpm: m(
    'It needs a trading day of the RPM, from {from} to {to}{amended}.',
    'Wymaga dnia obrotu na RPM, od {from} do {to}{amended}.',
  ),
  otc: m(
    'It needs an OTC day, from {from} to {to}{amended}.',
    'Wymaga dnia transakcji pozasesyjnych, od {from} do {to}{amended}.',
  ),
  members: m(
    'It needs at least {least} members on the {market}.',
    'Wymaga co najmniej {least} członków dopuszczonych na {market}.',
  ),
}

/** Forms and calls need this long before the OTC window closes. */
const OTC_MARGIN = 20 * MINUTE

/** When the RPM takes orders or deals on a date, and the resolutions that say so. */
function rpmHours(state: State, date: IsoDate): { from: Instant; to: Instant; amended: Sentence } {
  const rules = rulesOf(state, date)
  if (dayKind(state, 'RPM', date) === 'otc')
    return { ...otcWindowOn(state, date), amended: asAmended(rules.RPM.otcFrom, rules.RPM.otcTo) }
  const terms = certificatesOn(state, date).map((certificate) => rules[certificate.rules.id])
  const opening = terms.map(({ entryFrom, sessionStart }) => entryFrom ?? sessionStart)
  const closing = terms.map(({ sessionEnd }) => sessionEnd)
  return {
    from: instantAt(date, Math.min(...opening.map(({ value }) => value))),
    to: instantAt(date, Math.max(...closing.map(({ value }) => value))),
    amended: asAmended(...opening, ...closing),
  }
}

export function unlessListed(state: State, at: Instant, market: Market): Sentence | false {
  const isListed = state.instruments.values().some((one) => one.rules.market === market && isListedOn(one, dateOf(at)))
  return !isListed && sentence(market === 'RPM' ? UNFIT.certificate : UNFIT.contract)
}

export function unlessTrading(state: State, at: Instant, market: Market): Sentence | false {
  const date = dateOf(at)
  if (market === 'RPM') {
    const unlisted = unlessListed(state, at, market)
    if (unlisted) return unlisted
    const { from, to, amended } = rpmHours(state, date)
    const isOpen = isTrading(dayKind(state, market, date)) && at >= from && at < to
    return !isOpen && sentence(UNFIT.rpm, { from: { time: from }, to: { time: to }, amended })
  }
  const isRunning = (contract: Instrument): boolean => {
    if (contract.rules.market !== market || !isListedOn(contract, date)) return false
    const { start, end } = plannedHours(state, contract, date)
    return hasSessionOn(state, contract, date) && at >= start && at < end
  }
  return !state.instruments.values().some(isRunning) && sentence(UNFIT.rif)
}

export function unlessOtcDay(state: State, at: Instant): Sentence | false {
  const date = dateOf(at)
  const { from, to: closesAt } = otcWindowOn(state, date)
  const { otcFrom, otcTo } = rulesOf(state, date).RPM
  const to = closesAt - OTC_MARGIN
  const isOpen = dayKind(state, 'RPM', date) === 'otc' && at >= from && at <= to
  return !isOpen && sentence(UNFIT.otc, { from: { time: from }, to: { time: to }, amended: asAmended(otcFrom, otcTo) })
}

export function unlessMembers({ members }: State, market: Market, least: number): Sentence | false {
  const admitted = [...members.values()].filter(({ details }) => details.markets.includes(market))
  return admitted.length < least && sentence(UNFIT.members, { market, least })
}
