import { useInstruments, useT, useToday, useView, type Warning, type Translator } from '#renderer/kit/index.ts'
import { contractsView, type ContractLine } from '#shared/api/contracts.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import { isFarFrom } from '#shared/improbable.ts'
import { lastDeliveryDay } from '#shared/records/contracts.ts'
import type { Contract } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { daysBetween, type IsoDate } from '#shared/time.ts'
import { type Grosze } from '#shared/money.ts'

const TEXT = {
  unusualPower: m(
    '{price} PLN/MWh is an unusual price for power, and the venue has no other to compare it with.',
    '{price} zł/MWh to nietypowa cena energii, a giełda nie ma innej do porównania.',
  ),
  past: m(
    'The last day, {lastDay}, is past: {code} will take no order.',
    'Ostatni dzień notowań, {lastDay}, już minął: na {code} nie będzie można złożyć zlecenia.',
  ),
  departs: m(
    'By the rules the last day of {code} is {usual}, not {lastDay}.',
    'Według zasad ostatni dzień notowań {code} to {usual}, a nie {lastDay}.',
  ),
  hasNone: m(
    'By the rules {code} has no last day; you gave {lastDay}.',
    'Według zasad {code} nie ma ostatniego dnia notowań; wpisano {lastDay}.',
  ),
  afterDelivery: m(
    'The last day, {lastDay}, lies after the delivery, which ends on {end}.',
    'Ostatni dzień notowań, {lastDay}, wypada po okresie wykonania, który kończy się {end}.',
  ),
  farReference: m(
    'The reference {price} is far from {known}, at which {code} stands.',
    'Kurs odniesienia {price} jest daleki od kursu {code}, który wynosi {known}.',
  ),
  lookalike: m(
    '{code} differs from the listed {other} only in letter case or punctuation.',
    '{code} różni się od notowanego {other} tylko wielkością liter lub interpunkcją.',
  ),
}

const USUAL_POWER_PRICES = { low: 50_00, high: 1500_00 }

/** For the venue's very first price. */
export const checkPowerPrice = (t: Translator, price: Grosze): Warning =>
  (price < USUAL_POWER_PRICES.low || price > USUAL_POWER_PRICES.high) &&
  t(TEXT.unusualPower, { price: { money: price } })

/** Winter and summer differ, but neighbouring periods never by so much. */
const FAR_FROM_NEIGHBOUR = 1.5

type Listed = EventOf<'instrument.listed' | 'listing.corrected'>

/** INS-1 */
function checkLastDay(t: Translator, { listing, usualLastDay }: Listed, today: IsoDate): Warning[] {
  const { code, lastDay, contract } = listing
  if (lastDay === null) return []
  const values = { code, lastDay: { date: lastDay } }
  const end = contract && lastDeliveryDay(contract)
  return [
    lastDay < today && t(TEXT.past, values),
    end && lastDay > end && t(TEXT.afterDelivery, { ...values, end: { date: end } }),
    usualLastDay === null && t(TEXT.hasNone, values),
    usualLastDay && t(TEXT.departs, { ...values, usual: { date: usualLastDay } }),
  ]
}

function checkReference(t: Translator, { delivery, firstReferencePrice }: Contract, others: ContractLine[]): Warning {
  const distance = (other: ContractLine): number => Math.abs(daysBetween(delivery, other.delivery))
  const [nearest] = others.toSorted((a, b) => distance(a) - distance(b))
  if (!nearest) return checkPowerPrice(t, firstReferencePrice)
  const values = { code: nearest.code, price: { money: firstReferencePrice }, known: { money: nearest.price } }
  return isFarFrom(firstReferencePrice, nearest.price, FAR_FROM_NEIGHBOUR) && t(TEXT.farReference, values)
}

const bare = (code: string): string => code.toUpperCase().replaceAll(/[\s_.-]/g, '')

/** What is improbable in a listing or its correction, going by the preview's events. */
export function useListingWarnings(): (events: VenueEvent[]) => Warning[] {
  const t = useT()
  const today = useToday()
  const listings = useInstruments()
  const contracts = useView(contractsView, {}) ?? []
  return (events) =>
    events.flatMap((event) => {
      if (event.type !== 'instrument.listed' && event.type !== 'listing.corrected') return []
      const { code, contract, lastDay } = event.listing
      const before = event.type === 'listing.corrected' ? event.before : undefined
      const others = contracts.filter((other) => other.code !== code)
      const twin = !before && listings.find((other) => other.code !== code && bare(other.code) === bare(code))
      const isNewReference = contract && contract.firstReferencePrice !== before?.contract?.firstReferencePrice
      return [
        twin && t(TEXT.lookalike, { code, other: twin.code }),
        isNewReference && checkReference(t, contract, others),
        ...(lastDay === before?.lastDay ? [] : checkLastDay(t, event, today)),
      ]
    })
}
