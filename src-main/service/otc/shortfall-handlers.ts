import { firstTprDate, requestsFor } from '#main/engine/otc/additional-tpr.ts'
import { isUncovered } from '#main/engine/otc/shortfalls.ts'
import { liveAndSince } from '#main/engine/state/live-and-since.ts'
import { shortfallsView, shortfallView } from '#shared/api/otc.ts'
import { addDays } from '#shared/time.ts'
import { STAFF } from '../access/roles.ts'
import { serveView, type Handler } from '../handler.ts'

const DAYS_BACK = 90

export const shortfallHandlers: Handler[] = [
  serveView(shortfallsView, STAFF, (_, { venue: { state } }) =>
    liveAndSince(state, state.records.shortfalls, addDays(state.today, -DAYS_BACK))
      .toReversed()
      .toSorted((a, b) => Number(isUncovered(b)) - Number(isUncovered(a)))
      .map((shortfall) => ({ ...shortfall, requests: isUncovered(shortfall) ? requestsFor(state, shortfall) : [] })),
  ),

  serveView(shortfallView, STAFF, ({ id }, { venue: { state } }) => {
    const { shortfalls, tprs } = state.records
    const shortfall = shortfalls.find(id) ?? shortfalls.find(tprs.find(id)?.shortfall ?? id)
    if (!shortfall) return null
    return { ...shortfall, requests: requestsFor(state, shortfall), firstTprDate: firstTprDate(state, state.today) }
  }),
]
