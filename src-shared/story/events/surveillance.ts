import type { SurveillanceEvent } from '../../events/surveillance.ts'
import { isPattern, totalOf, type Pattern, type Sighting } from '../../records/surveillance.ts'
import { m, type Sentence } from '../../text/message.ts'
import { sentence, type Values } from '../../text/translate.ts'
import { ifGiven } from '../phrases.ts'
import { teller, type Tellers, type UnitOf } from '../teller.ts'

const UNTIL = m(' until {value}', ' do {value}')

const NEXT = m(' {value}', ' {value}')

const FINDINGS = {
  'settlement-move': m(
    '{count, plural, one {# trade} other {# trades}} in {instrument} moved the settlement price from {without} to {price}. {member} {side, select, buy {bought} other {sold}} the most in them.',
    '{count, plural, one {# transakcja przesunęła} few {# transakcje przesunęły} other {# transakcji przesunęło}} kurs rozliczeniowy {instrument} z {without} na {price}. Najwięcej {side, select, buy {kupił} other {sprzedał}} w nich członek {member}.',
  ),
  'back-and-forth': m(
    '{member} and {counterparty} traded {instrument} back and forth {count} times: {member} bought {bought} and sold {sold}.',
    '{member} i {counterparty} zawarli między sobą {count, plural, few {# transakcje} other {# transakcji}} na {instrument} w obie strony. Kupno {member}: {bought}, sprzedaż: {sold}.',
  ),
  layering: m(
    '{member} placed {count} {side, select, buy {buy} other {sell}} orders in {instrument} for {shown}, {side, select, buy {sold} other {bought}} {traded} at {price}, and then pulled them.',
    'Członek {member} złożył na {instrument} {count, plural, few {# zlecenia} other {# zleceń}} {side, select, buy {kupna} other {sprzedaży}} (łącznie {shown}), zawarł transakcję {side, select, buy {sprzedaży} other {kupna}} ({traded} po {price}), po czym je wycofał.',
  ),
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

function figuresOf(pattern: Pattern, unit: ReturnType<UnitOf>): Values {
  if (pattern.kind === 'settlement-move') {
    const { count, price, without } = pattern
    return { count, price: { money: price }, without: { money: without }, side: price > without ? 'buy' : 'sell' }
  }
  const { trades } = pattern
  if (pattern.kind === 'back-and-forth') {
    const { counterparty, bought, sold } = pattern
    return { counterparty, count: trades.length, bought: { quantity: bought, unit }, sold: { quantity: sold, unit } }
  }
  const { orders } = pattern
  return {
    count: orders.length,
    side: orders[0]?.side ?? '',
    shown: { quantity: totalOf(orders), unit },
    traded: { quantity: totalOf(trades), unit },
    price: { money: trades.at(-1)?.price ?? 0 },
  }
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
  const whose = { member: member ?? '', instrument: instrument ?? '' }
  if (isPattern(finding)) return sentence(text, { ...whose, ...figuresOf(finding, unit) })
  const about = { ...whose, ...finding }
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
  'alert.extended': teller(
    'What raised alert {number} goes on. {finding}',
    'Trwa to, co wywołało alert {number}. {finding}',
    ({ seen }, unitOf) => ({ finding: tellFinding(seen, unitOf) }),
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
