import type { SurveillanceEvent } from '../../events/surveillance.ts'
import type { Sighting } from '../../records/surveillance.ts'
import { m, type Sentence } from '../../text/message.ts'
import { sentence } from '../../text/translate.ts'
import { ifGiven } from '../phrases.ts'
import { teller, type Tellers, type UnitOf } from '../teller.ts'

const UNTIL = m(' until {value}', ' do {value}')

const NEXT = m(' {value}', ' {value}')

const FINDINGS = {
  'self-trade': m(
    '{member} traded {quantity} of {instrument} with itself at {price} (trade {trade}).',
    '{member} jest po obu stronach transakcji {trade} na {instrument}: {quantity} po {price}.',
  ),
  'far-price': m(
    'Order “{order}” of {member} in {instrument} has a limit of {price}, far from the market’s {marketPrice}.',
    'Zlecenie „{order}” ({member}, {instrument}) ma limit {price}, daleki od kursu rynkowego {marketPrice}.',
  ),
  'large-order': m(
    'Order “{order}” of {member} in {instrument} is for {quantity}; the largest recent trade was {usual}.',
    'Zlecenie „{order}” ({member}, {instrument}) obejmuje {quantity}; największa z ostatnich transakcji to {usual}.',
  ),
  'chained-suspensions': m(
    'The suspensions {suspensions} together run from {since} to {until}, longer than one may.',
    'Zawieszenia {suspensions} trwają łącznie od {since} do {until}, dłużej niż może trwać jedno.',
  ),
}

export function tellFinding({ member, instrument, finding }: Sighting, unitOf: UnitOf): Sentence {
  const text = FINDINGS[finding.kind]
  if (finding.kind === 'chained-suspensions') {
    return sentence(text, {
      suspensions: finding.suspensions.join(', '),
      since: { dateTime: finding.since },
      until: { dateTime: finding.until },
    })
  }
  const unit = unitOf(instrument ?? '')
  const about = { member: member ?? '', instrument: instrument ?? '', ...finding }
  if (finding.kind === 'far-price')
    return sentence(text, { ...about, price: { money: finding.price }, marketPrice: { money: finding.marketPrice } })
  const quantity = { quantity: finding.quantity, unit }
  if (finding.kind === 'self-trade') return sentence(text, { ...about, quantity, price: { money: finding.price } })
  return sentence(text, { ...about, quantity, usual: { quantity: finding.usual, unit } })
}

export const surveillanceTellers: Tellers<SurveillanceEvent> = {
  'alert.raised': teller('Alert {number}. {finding}', 'Alert {number}. {finding}', (alert, unitOf) => ({
    finding: tellFinding(alert, unitOf),
  })),
  'alert.repeated': teller(
    'What raised alert {number} happens again.{finding}',
    'Powtarza się to, co wywołało alert {number}.{finding}',
    ({ seen }, unitOf) => ({ finding: ifGiven(NEXT, seen && tellFinding(seen, unitOf)) }),
  ),
  'alert.reviewed': teller('Alert {number} is reviewed.', 'Alert {number} zostaje oceniony.'),
  'publication.delayed': teller(
    'Publication on the {market} is held back{until}.',
    'Publikacja danych rynku {market} zostaje wstrzymana{until}.',
    ({ until }) => ({
      until: ifGiven(UNTIL, until !== null && { dateTime: until }),
    }),
  ),
  'publication.resumed': teller(
    'Publication on the {market} resumes.',
    'Publikacja danych rynku {market} zostaje wznowiona.',
  ),
}
