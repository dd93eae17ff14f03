import type { AmendmentEffects, AmendmentEvent } from '#shared/events/amendments.ts'
import type { Market } from '#shared/vocabulary.ts'
import { currentDay } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { adoptTodaysTerms } from './terms.ts'

function takeEffect(state: State, market: Market, { todayBecomes, outdatedCalendars }: AmendmentEffects): void {
  const day = currentDay(state)
  if (todayBecomes) day.kinds = { ...day.kinds, [market]: todayBecomes }
  state.outdatedCalendars = outdatedCalendars
  adoptTodaysTerms(state)
}

export const amendmentReducers: Reducers<AmendmentEvent['type']> = {
  'amendment.recorded'(state, event) {
    state.amendments = [...state.amendments, structuredClone(event.amendment)]
    takeEffect(state, event.amendment.market, event)
  },

  'amendment.withdrawn'(state, event) {
    state.amendments = state.amendments.map((each) =>
      each.id === event.id ? { ...each, withdrawn: event.stamp } : each,
    )
    takeEffect(state, event.market, event)
  },

  'amendment.noted'(state, { market, from, stamp }) {
    state.amendments = state.amendments.map((each) =>
      each.market === market && each.from === from ? { noted: stamp, ...each } : each,
    )
  },
}
