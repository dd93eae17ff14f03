import type { MarketMakerEvent } from '#shared/events/market-makers.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { instrumentOf } from '../state/lookup.ts'
import { presenceKey } from '../state/record-kinds.ts'
import type { Reducers } from '../turn.ts'

export const marketMakerReducers: Reducers<MarketMakerEvent['type']> = {
  'market-maker.signed'(state, { agreement: number, member, instruments, minQuantity, maxSpread, presence, stamp }) {
    const terms = { member, instruments, minQuantity, maxSpread, presence }
    state.records.agreements.add({
      number,
      date: state.today,
      ...terms,
      status: 'signed',
      signed: stamp,
      confirmed: null,
      terminated: null,
    })
  },

  'market-maker.corrected'(state, { agreement, signedAt, stamp }) {
    const slip = state.records.agreements.edit(agreement)
    slip.corrections = [...(slip.corrections ?? []), { ...stamp, before: takenAt(slip.signed) }]
    slip.signed = { ...slip.signed, decidedAt: signedAt }
  },

  'market-maker.confirmed'(state, { agreement: number, member, stamp }) {
    const agreement = state.records.agreements.edit(number)
    agreement.status = 'in-force'
    agreement.confirmed = stamp
    for (const code of agreement.instruments) instrumentOf(state, code).marketMakers.push(member)
  },

  'market-maker.terminated'(state, { agreement, lastDay, reason, stamp }) {
    state.records.agreements.edit(agreement).terminated = { ...stamp, lastDay, reason }
  },

  'market-maker.ended'(state, { agreement: number, member }) {
    const agreement = state.records.agreements.edit(number)
    for (const code of agreement.status === 'in-force' ? agreement.instruments : []) {
      const { marketMakers } = instrumentOf(state, code)
      marketMakers.splice(marketMakers.indexOf(member), 1)
    }
    agreement.status = 'ended'
  },

  'market-maker.quoting'({ records: { presences }, today: date }, { at, agreement, member, instrument, state }) {
    const presence =
      presences.live.get(presenceKey({ date, agreement, instrument })) ??
      presences.add({ date, agreement, member, instrument, state: 'idle', since: at, quotingMs: 0, absentMs: 0 })
    if (presence.state !== 'idle') presence[`${presence.state}Ms`] += at - presence.since
    presence.state = state
    presence.since = at
  },
}
