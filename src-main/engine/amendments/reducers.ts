import type { AmendmentEffects } from '#shared/events/amendments.ts'
import type { Market } from '#shared/vocabulary.ts'
import { currentDay } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { adoptTodaysTerms } from './terms.ts'

function takeEffect(state: State, market: Market, { todayBecomes }: AmendmentEffects): void {
  const day = currentDay(state)
  if (todayBecomes) day.kinds = { ...day.kinds, [market]: todayBecomes }
  adoptTodaysTerms(state)
}

export const amendmentReducers: Reducers<'amendment.recorded' | 'amendment.withdrawn'> = {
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
}
