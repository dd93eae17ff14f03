import { availableMoney, freeRights, printMoney, readHolding } from '#main/engine/clearing/cover.ts'
import { isListedOn, knownMember } from '#main/engine/state/lookup.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import { memberCoverView, moneyCoverView, type MemberCover, type MoneyCover } from '#shared/api/members.ts'
import { serveView, type Handler } from '../handler.ts'

const moneyOf = (member: MemberState): MoneyCover => ({
  member: member.details.id,
  limit: printMoney(member.limit),
  available: printMoney(availableMoney(member)),
})

function coverOf(state: State, member: MemberState): MemberCover {
  const pending = [...state.unsettled.values()].flatMap((flows) => flows.get(member.details.id) ?? [])
  const instruments = [...state.instruments.values()].filter(
    (instrument) =>
      instrument.rules.market === 'RPM' &&
      (isListedOn(instrument, state.today) || readHolding(member, instrument.code).held !== 0),
  )
  return {
    ...moneyOf(member),
    hasPendingTrades: pending.length > 0,
    rights: instruments.map(({ code }) => {
      const { held, traded, offered, blocked } = readHolding(member, code)
      return {
        instrument: code,
        holding: held,
        traded,
        tied: offered + blocked,
        free: freeRights(member, code),
        hasPendingTrades: pending.some(({ rights }) => rights.has(code)),
      }
    }),
  }
}

export const handlers: Handler[] = [
  serveView(moneyCoverView, (_, { venue: { state } }) => [...state.members.values()].map(moneyOf)),

  serveView(memberCoverView, ({ member: id }, { venue: { state } }) => coverOf(state, knownMember(state, id))),
]
