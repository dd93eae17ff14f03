import type { State } from '#main/engine/state/state.ts'
import { rulesOn, standing, UNAMENDED_RULES } from '#shared/amendments/in-force.ts'
import { withFigures } from '#shared/rules/figures.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'

const FROM = m('From {date}: {later}', 'Od {date}: {later}')

/** AMD-4: with the figures of the date, by default today's. Without a venue they are the rulebooks' own. */
export const figuresOn = (state: State | null, message: Message, date?: IsoDate): Sentence =>
  withFigures(message, state ? rulesOn(state.amendments, date ?? state.today) : UNAMENDED_RULES)

/** For a blank form, which is printed in advance: today's figures, then `change` for each date that brings others. */
export function figuresFromToday(state: State | null, message: Message, change: Message): Sentence {
  const dates = state ? standing(state.amendments).flatMap(({ from }) => (from > state.today ? from : [])) : []
  const changes = dates.map((date, index) => {
    const later = figuresOn(state, change, date)
    const isNew = later.finished.en !== figuresOn(state, change, dates[index - 1]).finished.en
    return isNew && sentence(FROM, { date: { date }, later })
  })
  return joined([figuresOn(state, message), ...changes], ' ')
}
