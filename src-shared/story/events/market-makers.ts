import type { MarketMakerEvent } from '../../events/market-makers.ts'
import { m } from '../../text/message.ts'
import { ifGiven, percentage, REASON } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'

const SIZE = m(' Smallest size: {value}.', ' Najmniejszy wolumen: {value}.')
const SPREAD = m(' Widest spread: {value}.', ' Największa rozpiętość cen: {value}.')
const PRESENCE = m(' Share of the session: {value}.', ' Wymagana część sesji: {value}.')

export const marketMakerTellers: Tellers<MarketMakerEvent> = {
  'market-maker.signed': teller(
    '{member} signs agreement {agreement} as market maker in {instruments}.{size}{spread}{presence}',
    '{member} zawiera umowę {agreement} o animowanie rynku na {instruments}.{size}{spread}{presence}',
    ({ instruments, minQuantity, maxSpread, presence }) => ({
      instruments: instruments.join(', '),
      size: ifGiven(SIZE, minQuantity !== null && { quantity: minQuantity, unit: 'contract' }),
      spread: ifGiven(SPREAD, maxSpread !== null && { money: maxSpread }),
      presence: ifGiven(PRESENCE, presence !== null && percentage(presence)),
    }),
  ),
  'market-maker.corrected': teller(
    'Agreement {agreement} with {member} is corrected: it was signed {signedAt}.',
    'Poprawiono umowę {agreement} z {member}: zawarto ją {signedAt}.',
    ({ signedAt }) => ({ signedAt: { dateTime: signedAt } }),
  ),
  'market-maker.confirmed': teller(
    'Agreement {agreement} comes into force: {member} makes the market.',
    'Umowa {agreement} wchodzi w życie: {member} animuje rynek.',
  ),
  'market-maker.terminated': teller(
    'Notice is given to end agreement {agreement} with {member}; its last day is {lastDay}.{why}',
    'Umowa {agreement} z {member} zostaje wypowiedziana; jej ostatni dzień to {lastDay}.{why}',
    ({ lastDay, reason }) => ({ lastDay: { date: lastDay }, why: ifGiven(REASON, reason) }),
  ),
  'market-maker.ended': teller('Agreement {agreement} with {member} ends.', 'Umowa {agreement} z {member} wygasa.'),
  'market-maker.quoting': teller(
    'In {instrument}, market maker {member} {state, select, quoting {quotes as agreed} absent {does not quote as agreed} other {need not quote}}.',
    'Na {instrument} animator {member} {state, select, quoting {kwotuje zgodnie z umową} absent {nie kwotuje zgodnie z umową} other {nie musi kwotować}}.',
  ),
}
