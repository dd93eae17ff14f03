import type { EventType, VenueEvent } from '#shared/events/index.ts'
import { amendmentReducers } from './amendments/reducers.ts'
import { clearingReducers } from './clearing/reducers.ts'
import { tradeReducers } from './clearing/trade-reducers.ts'
import { decisionReducers } from './decisions/reducers.ts'
import { errorTradeReducers } from './error-trades/reducers.ts'
import { finalSettlementReducers } from './futures/final-settlement.ts'
import { present } from './invariant.ts'
import { marketMakerReducers } from './market-makers/reducers.ts'
import { membershipReducers } from './membership/reducers.ts'
import { dealReducers } from './otc/deal-reducers.ts'
import { shortfallReducers } from './otc/shortfall-reducers.ts'
import { peopleReducers } from './people/people.ts'
import { registryReducers } from './registry/reducers.ts'
import { restoreReducers } from './restore/restore.ts'
import type { State } from './state/state.ts'
import { noticeReducers } from './notices/reducers.ts'
import { supervisionReducers } from './supervision/reducers.ts'
import { surveillanceReducers } from './surveillance/handlers.ts'
import { orderReducers } from './trading/order-reducers.ts'
import { sessionReducers } from './trading/session-reducers.ts'
import { trayReducers } from './tray/tray.ts'
import type { Reducers } from './turn.ts'
import { listingSlipReducers } from './venue/listing-slips.ts'
import { venueReducers } from './venue/reducers.ts'

const REDUCERS: Reducers<EventType> = {
  ...venueReducers,
  ...amendmentReducers,
  ...listingSlipReducers,
  ...orderReducers,
  ...sessionReducers,
  ...tradeReducers,
  ...clearingReducers,
  ...supervisionReducers,
  ...noticeReducers,
  ...dealReducers,
  ...trayReducers,
  ...shortfallReducers,
  ...errorTradeReducers,
  ...marketMakerReducers,
  ...finalSettlementReducers,
  ...membershipReducers,
  ...registryReducers,
  ...surveillanceReducers,
  ...decisionReducers,
  ...peopleReducers,
  ...restoreReducers,
}

/** The events of everyday trading move no schedule and raise no duty, so neither is worked out again after them. */
const ROUTINE = new Set<string>([
  ...Object.keys(orderReducers),
  'trade',
  'market-maker.quoting',
  'alert.repeated',
  'alert.extended',
])

const REDUCER_BY_TYPE = new Map(
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- each reducer is found by its own event's type
  (Object.entries(REDUCERS) as [string, (state: State, event: VenueEvent) => void][]).map(([type, reduce]) => [
    type,
    { reduce, isRoutine: ROUTINE.has(type) },
  ]),
)

/** Returns whether the event was routine. */
export function applyEvent(state: State, event: VenueEvent): boolean {
  const { reduce, isRoutine } = present(REDUCER_BY_TYPE.get(event.type), 'a reducer')
  reduce(state, event)
  if (!isRoutine) state.scheduledAt = null
  return isRoutine
}
