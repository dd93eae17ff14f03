import type { Grosze } from '../money.ts'
import type { OrderTerms } from '../records/trading.ts'
import { formatTimeOfDay } from '../text/format.ts'
import { m, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import type { Side, Unit } from '../vocabulary.ts'
import { joined } from './phrases.ts'

const OFFER = m('{side} {quantity} of {instrument} {limit}', '{side} {instrument}, {quantity} {limit}')
const AT_PRICE = m('at {price}', 'po {price}')
const NO_LIMIT = m('without a limit', 'bez limitu ceny')
const THROUGH_DATE = m('good until {date}', 'do {date}')
const TO_TIME = m('timed to {time}', 'czasowe do {time}')
const STOP = m('{instrument}: {when} {price}', '{instrument}: {when} {price}')

interface Offer {
  side: Side
  instrument: string
  quantity: number
  price: Grosze | null
}

/** `buy 100 000 rights (100 MWh) of PMOZE_A at 25.40` */
export const tellOffer = ({ side, instrument, quantity, price }: Offer, unit: Unit): Sentence =>
  sentence(OFFER, {
    side: { term: `side.${side}` },
    instrument,
    quantity: { quantity, unit },
    limit: price === null ? sentence(NO_LIMIT) : sentence(AT_PRICE, { price: { money: price } }),
  })

export function tellValidity(order: Pick<OrderTerms, 'validity' | 'untilDate' | 'untilTime'>): Sentence {
  if (order.untilDate !== null) return sentence(THROUGH_DATE, { date: { date: order.untilDate } })
  if (order.untilTime === null) return joined([{ term: `validity.${order.validity}` }])
  return sentence(TO_TIME, { time: formatTimeOfDay(order.untilTime) })
}

export const tellStop = ({ instrument, when, price }: NonNullable<OrderTerms['stop']>): Sentence =>
  sentence(STOP, { instrument, when: { term: `stop.${when}` }, price: { money: price } })
