import type { EventType, VenueEvent } from '#shared/events/index.ts'
import { clearingReducers } from './clearing/reducers.ts'
import { tradeReducers } from './clearing/trade-reducers.ts'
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
import { supervisionReducers } from './supervision/reducers.ts'
import { surveillanceReducers } from './surveillance/handlers.ts'
import { orderReducers } from './trading/order-reducers.ts'
import { sessionReducers } from './trading/session-reducers.ts'
import { isRoutine, type Reducers } from './turn.ts'
import { listingSlipReducers } from './venue/listing-slips.ts'
import { venueReducers } from './venue/reducers.ts'

const REDUCERS: Reducers<EventType> = {
  ...venueReducers,
  ...listingSlipReducers,
  ...orderReducers,
  ...sessionReducers,
  ...tradeReducers,
  ...clearingReducers,
  ...supervisionReducers,
  ...dealReducers,
  ...shortfallReducers,
  ...errorTradeReducers,
  ...marketMakerReducers,
  ...finalSettlementReducers,
  ...membershipReducers,
  ...registryReducers,
  ...surveillanceReducers,
  ...peopleReducers,
  ...restoreReducers,
}

// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- each reducer is found by its own event's type
const REDUCER_BY_TYPE = new Map(Object.entries(REDUCERS) as [string, (state: State, event: VenueEvent) => void][])

export function applyEvent(state: State, event: VenueEvent): void {
  present(REDUCER_BY_TYPE.get(event.type), 'a reducer')(state, event)
  if (!isRoutine(event)) state.scheduledAt = null
}
