import { rulesOf } from '#main/engine/amendments/terms.ts'
import { bandAround, isInside, referenceOf, settledPrice } from '#main/engine/futures/bands.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { BeforeAndAfter, Outlook, OutlookBands } from '#shared/api/rules.ts'
import type { Band, Order } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'
import { SIDES } from '#shared/vocabulary.ts'

const ORDERS_LISTED = 20

/** Around today's prices; null for an instrument without bands. */
function bandsUnder(state: State, instrument: Instrument, date: IsoDate): Record<'static' | 'dynamic', Band> | null {
  const { staticBand, dynamicBand } = rulesOf(state, date)[instrument.rules.id]
  const tenor = instrument.listing.contract?.tenor
  if (!staticBand || !dynamicBand || !tenor) return null
  return {
    static: bandAround(settledPrice(instrument), staticBand.value),
    dynamic: bandAround(referenceOf(instrument), dynamicBand[tenor].value),
  }
}

const lastsUntil = ({ validity, untilDate }: Order, date: IsoDate): boolean =>
  validity === 'expiry' || (untilDate !== null && untilDate >= date)

function* shutOut({ book }: Instrument, { before, after }: BeforeAndAfter<Band>, from: IsoDate): Generator<Order> {
  for (const side of SIDES) {
    for (const { price, orders } of book.side(side)) {
      if (isInside(after, price) || !isInside(before, price)) continue
      for (const order of orders) if (lastsUntil(order, from)) yield order
    }
  }
}

export function bandsOutlook(
  states: BeforeAndAfter<State>,
  instruments: readonly Instrument[],
  from: IsoDate,
): Pick<Outlook, 'bands' | 'local'> {
  const bands: OutlookBands[] = []
  const local: Outlook['local'] = { count: 0, first: [] }
  for (const instrument of instruments) {
    const before = bandsUnder(states.before, instrument, from)
    const after = bandsUnder(states.after, instrument, from)
    if (!before || !after || JSON.stringify(before) === JSON.stringify(after)) continue
    const staticBands = { before: before.static, after: after.static }
    bands.push({
      instrument: instrument.code,
      price: instrument.last ?? settledPrice(instrument),
      static: staticBands,
      dynamic: { before: before.dynamic, after: after.dynamic },
    })
    for (const { number, member, side, price, remaining } of shutOut(instrument, staticBands, from)) {
      if (local.count++ < ORDERS_LISTED)
        local.first.push({ number, member, instrument: instrument.code, side, price, remaining })
    }
  }
  return { bands, local }
}
