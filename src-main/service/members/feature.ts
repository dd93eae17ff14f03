import { availableMoney, freeRights, printMoney, readHolding } from '#main/engine/clearing/cover.ts'
import { fileOf } from '#main/engine/membership/brokers.ts'
import { isListedOn, knownMember } from '#main/engine/state/lookup.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import { memberCoverView, moneyCoverView, type MemberCover, type MoneyCover } from '#shared/api/members.ts'
import { applicationsView, memberFileView } from '#shared/api/membership.ts'
import { applicationsIn } from '#shared/records/membership.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'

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

const handlers = [
  serveView(memberFileView, STAFF, ({ member }, { venue: { state } }) => fileOf(state, member)),

  serveView(applicationsView, STAFF, (_, { venue: { state } }) =>
    [...state.records.memberFiles.live.values()]
      .flatMap(applicationsIn)
      .toReversed()
      .toSorted(
        (a, b) =>
          Number(b.status === 'pending') - Number(a.status === 'pending') || takenAt(b.filed) - takenAt(a.filed),
      ),
  ),

  serveView(moneyCoverView, STAFF, (_, { venue: { state } }) => [...state.members.values()].map(moneyOf)),

  serveView(memberCoverView, STAFF, ({ member: id }, { venue: { state } }) => coverOf(state, knownMember(state, id))),
]

export const membersFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'member.add', 'member.update', 'member.accounts', 'member.admit', 'member.classify', 'member.block'),
    allow(CHAIR, 'member.release', 'membership.apply', 'admission.apply', 'application.check', 'application.correct'),
    allow(CHAIR, 'application.decide', 'member.describe', 'broker.add', 'broker.update', 'broker.remove'),
    allow(CHAIR, 'broker.supervise', 'broker.relieve', 'clearing.limit', 'clearing.holding'),
  ],
}
