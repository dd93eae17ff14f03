import { changesOn } from '#shared/amendments/rows.ts'
import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Owed } from '#shared/records/duties.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { startOfDay } from '#shared/time.ts'
import { comingAmendments } from '../amendments/terms.ts'
import type { State } from '../state/state.ts'
import { isBusiness, nearestDay } from '../venue/calendar.ts'
import { by, owed } from './owed.ts'

/** AMD-2. The eve is the market's last business day before the date, since nobody is at the desk on a Sunday. */
export function* amendmentDuties(state: State): Generator<Owed> {
  for (const [subject, parts] of Map.groupBy(comingAmendments(state), ({ market, from }) => `${market} ${from}`)) {
    const unread = parts.find(({ noted }) => !noted)
    if (!unread) continue
    const { id, market, from } = unread
    if (state.today < nearestDay(state, market, from, isBusiness, -1)) continue
    if (changesOn(state.amendments, market, from).length === 0) continue
    const values = { id, market, date: { date: from }, ...resolutionsOf(...parts.map((source) => ({ source }))) }
    yield owed('note-amendment', subject, 'AMD-2', by(startOfDay(from)), values, MARKET_RULES[market].soleRulebook)
  }
}
