import { instrumentOf, knownInstrument, knownMember } from '../state/lookup.ts'
import type { Handlers, Reducers } from '../turn.ts'
import { requireAdmitted } from '../venue/members.ts'

export const marketMakerHandlers: Handlers<'marketmaker.appoint'> = {
  'marketmaker.appoint'(turn, { member, instruments, minQuantity = null, maxSpread = null, presence = null }) {
    const maker = knownMember(turn.state, member)
    for (const code of instruments) requireAdmitted(maker, knownInstrument(turn.state, code, 'RIF'))
    turn.emit({ type: 'market-maker.appointed', at: turn.now, member, instruments, minQuantity, maxSpread, presence })
  },
}

export const marketMakerReducers: Reducers<'market-maker.appointed'> = {
  'market-maker.appointed'(state, { member, instruments }) {
    for (const code of instruments) instrumentOf(state, code).marketMakers.push(member)
  },
}
