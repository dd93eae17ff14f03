import { isListedOn, listedIn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { BeforeAndAfter, CheckedOutlookParams, Outlook } from '#shared/api/rules.ts'
import { addDays } from '#shared/time.ts'
import { bandsOutlook } from './bands-outlook.ts'
import { calendarOutlook, hoursOutlook } from './days-outlook.ts'

/** The same venue under other amendments. It shares all else with the real state, so it is only read. */
function under(state: State, params: CheckedOutlookParams, side: keyof BeforeAndAfter<State>): State {
  const { market, from } = params
  const stamp = {
    at: state.now,
    by: 'board',
    typedBy: null,
    ref: null,
    note: null,
    decider: null,
    decidedAt: null,
  } as const
  const added = params[side].with.map(({ rulebook = null, set }) => ({
    id: '',
    resolution: '',
    market,
    rulebook,
    from,
    announcedOn: state.today,
    set,
    recorded: { ...stamp, reason: '' },
    withdrawn: null,
  }))
  const kept = state.amendments.filter(({ id }) => !params[side].without.includes(id))
  return { ...state, amendments: [...kept, ...added] }
}

export function outlookOf(state: State, params: CheckedOutlookParams): Outlook {
  const { market } = params
  const states = { before: under(state, params, 'before'), after: under(state, params, 'after') }
  const from = params.from > state.today ? params.from : addDays(state.today, 1)
  const instruments = listedIn(state, market).filter((instrument) => isListedOn(instrument, from))
  return {
    calendar: calendarOutlook(states, market, from),
    hours: hoursOutlook(states, market, instruments, from),
    ...bandsOutlook(states, instruments, from),
  }
}
