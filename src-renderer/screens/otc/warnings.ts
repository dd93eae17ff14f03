import { useInstrument, useT, useView, type Warning } from '#renderer/kit/index.ts'
import type { OtcDay } from '#shared/api/otc.ts'
import { accountsView } from '#shared/api/registry.ts'
import { isFarFrom } from '#shared/improbable.ts'
import type { Deal, DealTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { useMemberNames } from '../casework/index.ts'

const TEXT = {
  tiny: m(
    'This is only {quantity}. If the paper gives {unit}, type the unit after the number.',
    'To tylko {quantity}. Jeśli na papierze są {unit}, dopisz jednostkę po liczbie.',
  ),
  huge: m(
    'This is as much as {quantity}. If the paper gives a number of rights, type it without a unit.',
    'To aż {quantity}. Jeśli na papierze jest liczba praw, wpisz ją bez jednostki.',
  ),
  price: m(
    'The price is {price}, but {instrument} was last at {last}.',
    'Cena to {price}, a ostatnia cena {instrument} to {last}.',
  ),
  uncovered: m(
    'This is {quantity}, but {member} has only {most} to sell.',
    'To {quantity}, a {member} może sprzedać tylko {most}.',
  ),
  oneParty: m('{member} is both the seller and the buyer.', '{member} jest zarazem sprzedającym i kupującym.'),
}

const ONE_UNIT = 1000
/** In rights: 100 000 toe and 1 TWh, each a large part of what the country issues in a year. */
const HUGE = { toe: 1e8, MWh: 1e9 }

/** Rights taken for MWh or toe, or the other way round, are a thousandfold error. */
export function sizeWarning(quantity: number | undefined, unit: Unit | undefined): Warning {
  if (quantity === undefined || unit === undefined || unit === 'contract') return null
  const values = { quantity: { quantity, unit }, unit }
  if (quantity < ONE_UNIT) return sentence(TEXT.tiny, values)
  return quantity >= HUGE[unit] && sentence(TEXT.huge, values)
}

/** What is improbable in a deal's terms. Where the instrument has no last price, the `others` of the day stand in. */
export function useTermWarnings(
  terms: Partial<DealTerms>,
  day: OtcDay | undefined,
  others: readonly Deal[] = [],
): Warning[] {
  const { seller, buyer, instrument, quantity, price } = terms
  const t = useT()
  const nameOf = useMemberNames()
  const unit = useInstrument(instrument)?.unit
  const accounts = useView(accountsView, seller ? { member: seller } : null)
  if (!seller || !instrument || !unit || quantity === undefined || price === undefined) return []
  const last =
    day?.instruments.find(({ code }) => code === instrument)?.lastPrice ??
    others.findLast((deal) => deal.instrument === instrument && deal.status === 'confirmed')?.price
  const { free = 0, offered = 0 } = accounts?.find((account) => account.instrument === instrument) ?? {}
  const most = Math.max(0, free + offered)
  const member = nameOf(seller)
  return [
    sizeWarning(quantity, unit) ||
      (accounts &&
        quantity > most &&
        t(TEXT.uncovered, { member, quantity: { quantity, unit }, most: { quantity: most, unit } })),
    last !== undefined &&
      isFarFrom(price, last) &&
      t(TEXT.price, { instrument, price: { money: price }, last: { money: last } }),
    seller === buyer && t(TEXT.oneParty, { member }),
  ]
}
