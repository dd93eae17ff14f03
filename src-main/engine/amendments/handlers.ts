import { amendmentFaults, contradictions, type Fault } from '#shared/amendments/faults.ts'
import { WEEKDAYS, type Amendment, type Terms } from '#shared/records/amendments.ts'
import { haltRulebook } from '#shared/rulebooks/index.ts'
import type { Market } from '#shared/vocabulary.ts'
import { refuse, Refused, requireAuthority } from '../refuse.ts'
import { refuseDuplicate, refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { effectsOf } from './effects.ts'
import { comingAmendments } from './terms.ts'

const hasInstruments = ({ instruments }: State, market: Market): boolean =>
  instruments.values().some(({ rules }) => rules.market === market)

function refuseFirst([first]: Fault[]): void {
  if (first) throw new Refused(first.refusal)
}

/** Lists are kept in order and without repeats, so that the same days compare as equal. */
function tidied(set: Partial<Terms>): Partial<Terms> {
  const { sessionDays, otcDays, holidays } = set
  return {
    ...set,
    ...(sessionDays && { sessionDays: WEEKDAYS.filter((day) => sessionDays.includes(day)) }),
    ...(otcDays && { otcDays: WEEKDAYS.filter((day) => otcDays.includes(day)) }),
    ...(holidays && { holidays: [...new Set(holidays)].toSorted() }),
  }
}

export const amendmentHandlers: Handlers<'amendment.record' | 'amendment.withdraw' | 'amendment.note'> = {
  'amendment.record'(turn, command) {
    const { state } = turn
    const { amendments, today } = state
    const { id, market, rulebook = null, from, announcedOn = today } = command
    requireAuthority(command, ['board'], 'amendment-authority')
    if (amendments.some((each) => each.id === id)) refuseDuplicate('thing.amendment', id)
    const amendment: Amendment = {
      id,
      resolution: command.ref?.trim() || id,
      market,
      rulebook,
      from,
      announcedOn,
      set: tidied(command.set),
      recorded: turn.reasoned(command),
      withdrawn: null,
    }
    refuseFirst(amendmentFaults(amendments, amendment, { today, hasInstruments: hasInstruments(state, market) }))
    turn.emit({
      type: 'amendment.recorded',
      at: turn.now,
      amendment,
      ...effectsOf(state, market, [...amendments, amendment]),
    })
  },

  'amendment.withdraw'(turn, command) {
    const { state } = turn
    requireAuthority(command, ['board'], 'amendment-authority')
    const amendment =
      state.amendments.find(({ id }) => id === command.id) ?? refuseUnknown('thing.amendment', command.id)
    const { id, resolution, market, from } = amendment
    const rulebook = haltRulebook(market)
    if (amendment.withdrawn) refuse('amendment-withdrawn', {}, rulebook)
    if (from <= state.today && hasInstruments(state, market))
      refuse('amendment-in-force', { from: { date: from } }, rulebook)
    const others = state.amendments.filter((each) => each !== amendment)
    refuseFirst(contradictions(others, amendment))
    turn.emit({
      type: 'amendment.withdrawn',
      at: turn.now,
      id,
      resolution,
      market,
      from,
      stamp: turn.reasoned(command),
      ...effectsOf(state, market, others),
    })
  },

  'amendment.note'(turn, command) {
    const { market, from } = command
    const isUnread = (each: Amendment): boolean => each.market === market && each.from === from && !each.noted
    if (!comingAmendments(turn.state).some(isUnread)) refuse('amendment-none-to-note', { market, from: { date: from } })
    turn.emit({ type: 'amendment.noted', at: turn.now, market, from, stamp: turn.stamp(command) })
  },
}
