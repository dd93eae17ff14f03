import { boardOf } from '#main/engine/state/board.ts'
import type { State } from '#main/engine/state/state.ts'
import { m } from '#shared/text/message.ts'
import type { Text } from '../document.ts'
import type { Paper, Params } from '../paper.ts'
import { memberName, memberPicker, periodOf, together } from '../parts.ts'
import { WORDS } from '../words.ts'

/** For a list that can be narrowed to one member, one instrument, or both. */
export const NARROWING_PICKS: Paper['picks'] = {
  member: memberPicker(m('All members', 'Wszyscy członkowie')),
  instrument: {
    label: WORDS.instrument,
    without: m('All instruments', 'Wszystkie instrumenty'),
    choices: (state) => boardOf(state).map(({ code }) => ({ value: code, label: code })),
  },
}

/** Says what the list was narrowed to, so that nobody takes it for the whole. */
export const narrowedSubtitle = (state: State, params: Params): Text =>
  together(
    [params.member !== undefined && memberName(state, params.member), params.instrument, periodOf(params)],
    ' · ',
  )
