import { isUnlisted } from '#shared/records/people.ts'
import { refuse } from '../refuse.ts'
import type { Instrument, State } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { brokersOf } from './brokers.ts'

/** MEM-3: in a live venue, once a member has listed brokers, only their logins send its RIF orders. */
export function requireListedBroker({ state, sender }: Turn, { rules }: Instrument): void {
  if (typeof sender === 'string' || sender?.role !== 'broker') return
  if (rules.market !== 'RIF' || state.profile.mode !== 'live') return
  const broker = state.records.people.live.get(sender.id)
  if (broker?.member && isUnlisted(broker, brokersOf(state, broker.member)))
    refuse('login-not-a-broker', { id: broker.id, member: broker.member }, rules.id)
}

/** The members of a live venue's RIF that have logins, and no broker on file. */
export function membersOwingBrokers(state: State): Set<string> {
  const owing = new Set<string>()
  if (state.profile.mode !== 'live') return owing
  for (const { member, active, broker } of state.records.people.live.values()) {
    // A login whose broker was struck off has ended.
    if (member === null || !active || broker !== null || brokersOf(state, member).length > 0) continue
    if (state.members.get(member)?.details.markets.includes('RIF')) owing.add(member)
  }
  return owing
}
