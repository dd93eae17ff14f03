import { randomUUID } from 'node:crypto'
import { drawOf } from '#main/engine/trading/auction-price.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { State } from '#main/engine/state/state.ts'
import type { IsoDate } from '#shared/time.ts'

/** Each draw more doubles the search. */
const MOST_DRAWS = 17

/** A live venue's seed stays secret, so its replay gets an invented one under which the first draws (AUC-5) fall alike. */
export function seedWithSameDraws(state: State, dates: readonly IsoDate[]): string {
  const draws = dates
    .flatMap((date) =>
      [...state.instruments.keys()].flatMap((code) =>
        (state.records.results.find(resultsKey(code, date))?.auctions ?? []).flatMap(({ auction }) =>
          auction?.draw ? [{ code, n: auction.draw.n, isLow: auction.price === auction.prices[0] }] : [],
        ),
      ),
    )
    .slice(0, MOST_DRAWS)
  for (;;) {
    const seed = randomUUID()
    if (draws.every(({ code, n, isLow }) => drawOf(seed, code, n).isLow === isLow)) return seed
  }
}
