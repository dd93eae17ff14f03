import { termChanges } from '#shared/amendments/rows.ts'
import type { TermChange } from '#shared/records/amendments.ts'
import type { Owed } from '#shared/records/duties.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { addDays, startOfDay, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { resolutionsOf } from '#shared/amendments/words.ts'
import { comingAmendments, rulesOf } from '../amendments/terms.ts'
import type { State } from '../state/state.ts'
import { isBusiness, nearestDay } from '../venue/calendar.ts'
import { by, owed } from './owed.ts'

/** What a date brings that the day before did not have. */
export const changesOn = (state: State, market: Market, date: IsoDate): TermChange[] =>
  termChanges(rulesOf(state, addDays(date, -1)), rulesOf(state, date), [market])

/** AMD-2. The eve is the market's last business day before the date, since nobody is at the desk on a Sunday. */
export function* amendmentDuties(state: State): Generator<Owed> {
  for (const [subject, parts] of Map.groupBy(comingAmendments(state), ({ market, from }) => `${market} ${from}`)) {
    const unread = parts.find(({ noted }) => !noted)
    if (!unread) continue
    const { id, market, from } = unread
    if (state.today < nearestDay(state, market, from, isBusiness, -1)) continue
    if (changesOn(state, market, from).length === 0) continue
    const values = { id, market, date: { date: from }, ...resolutionsOf(...parts.map((source) => ({ source }))) }
    yield owed('note-amendment', subject, 'AMD-2', by(startOfDay(from)), values, MARKET_RULES[market].soleRulebook)
  }
}
