import type { MarketMakerEvent } from '../../events/market-makers.ts'
import { m } from '../../text/message.ts'
import { ifGiven, percentage } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'

const SIZE = m(' Smallest size: {value}.', ' Najmniejszy wolumen: {value}.')
const SPREAD = m(' Widest spread: {value}.', ' Największa rozpiętość cen: {value}.')
const PRESENCE = m(' Share of the session: {value}.', ' Wymagana część sesji: {value}.')

export const marketMakerTellers: Tellers<MarketMakerEvent> = {
  'market-maker.appointed': teller(
    '{member} becomes market maker in {instruments}.{size}{spread}{presence}',
    '{member} zostaje animatorem rynku na {instruments}.{size}{spread}{presence}',
    ({ instruments, minQuantity, maxSpread, presence }) => ({
      instruments: instruments.join(', '),
      size: ifGiven(SIZE, minQuantity !== null && { quantity: minQuantity, unit: 'contract' }),
      spread: ifGiven(SPREAD, maxSpread !== null && { money: maxSpread }),
      presence: ifGiven(PRESENCE, presence !== null && percentage(presence)),
    }),
  ),
}
