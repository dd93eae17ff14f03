import { moneyForDeals, rightsForDeals } from '#main/engine/clearing/cover.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Deal } from '#shared/records/otc.ts'
import { MINUTE, type Instant } from '#shared/time.ts'
import { SeededRandom } from '../random.ts'
import { accountToName } from './accounts.ts'
import { certificateIn, RIGHTS_PER_UNIT, tradersIn, type Cast } from './cast.ts'
import { idAt } from './orders.ts'

const PREFIX = 'D'

export function* enterDeal(
  state: State,
  cast: Cast,
  random: SeededRandom,
  instrument: Instrument,
  fair: number,
  at: Instant,
): Generator<CommandInput, void, void> {
  const { code, rules } = instrument
  const traders = tradersIn(cast, 'RPM')
  const sellerId = random.weighted(traders, ({ activity, buying }) => activity * (1 - buying))?.id
  const buyerId = random.weighted(traders, ({ id, activity, buying }) => (id === sellerId ? 0 : activity * buying))?.id
  const seller = state.members.get(sellerId ?? '')
  const buyer = state.members.get(buyerId ?? '')
  if (!rules.otc || !seller || !buyer || seller.details.blocked || buyer.details.blocked) return

  const { usualOrder, otcReach } = certificateIn(cast, code)
  const usual = usualOrder * RIGHTS_PER_UNIT
  const quantity = (instrument.termsToday.otcMinimum?.value ?? 1) + random.whole(usual, 9 * usual)
  const kind = random.chance(0.45) ? 'tpr' : 'tpnr'
  const price = Math.max(1, Math.round(fair * (otcReach ? random.between(1, otcReach) : random.between(0.95, 1.06))))
  if (rightsForDeals(seller, code) < 2 * quantity || moneyForDeals(buyer) < 2n * BigInt(price) * BigInt(quantity))
    return

  const side = rules.otc.enteredBy === 'either' && random.chance(0.3) ? 'buy' : 'sell'
  const [own, other] = side === 'sell' ? [seller.details, buyer.details] : [buyer.details, seller.details]
  yield {
    cmd: 'otc.enter',
    member: own.id,
    id: PREFIX + idAt(at),
    instrument: code,
    kind,
    side,
    counterparty: kind === 'tpr' && rules.otc.tprNamesOtcCode ? other.otcCode : other.id,
    quantity,
    price: printGrosze(price),
    ...accountToName(state, own.id, idAt(at)),
  }
}

const isSimulatedDeal = ({ id, keyedIn }: Deal): boolean => keyedIn && /^D\d{4}-\d{6}$/.test(id)

/** Most deals are confirmed within minutes; a few are withdrawn or forgotten. */
export function* answerDeal(
  state: State,
  at: Instant,
  isQuiet: (code: string) => boolean,
): Generator<CommandInput, void, void> {
  for (const deal of state.records.deals.live.values()) {
    const { id, status, instrument, enteredBy, seller, buyer, entry, quantity, price } = deal
    if (status !== 'entered' || !isSimulatedDeal(deal) || isQuiet(instrument)) continue
    const random = new SeededRandom(state.seed, 'deal', id)
    const fate = random.next()
    if (fate < 0.03 || at < entry.at + random.between(1, 12) * MINUTE) continue
    const [own, other] = enteredBy === 'sell' ? [seller, buyer] : [buyer, seller]
    if (fate < 0.08) return yield { cmd: 'otc.withdraw', member: own, id }
    if (state.members.get(other)?.details.blocked) continue
    return yield {
      cmd: 'otc.confirm',
      member: other,
      id,
      quantity,
      price: printGrosze(price),
      ...accountToName(state, other, id),
    }
  }
}
