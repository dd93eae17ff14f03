import type { Broker, FirmKind } from '#shared/records/membership.ts'
import { refuse } from '../refuse.ts'
import { knownMember, refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'

export const brokersOf = (state: State, member: string): Broker[] =>
  state.records.memberFiles.live.get(member)?.brokers ?? []

/** Whom the chair calls. */
export function supervisorOf(state: State, member: string): Broker | null {
  const supervisor = state.records.memberFiles.live.get(member)?.supervisor
  return brokersOf(state, member).find(({ id }) => id === supervisor) ?? null
}

function knownBroker(state: State, { member, id }: { member: string; id: string }): Broker {
  knownMember(state, member)
  return brokersOf(state, member).find((broker) => broker.id === id) ?? refuseUnknown('thing.broker', id)
}

function requireLicensed(firm: FirmKind, { name, knfLicence }: Broker): void {
  if (firm === 'investment-firm' && knfLicence === null) refuse('broker-no-licence', { name })
}

/** MEM-3 */
export const brokerHandlers: Handlers<'member.classify' | 'broker.add' | 'broker.remove' | 'broker.supervise'> = {
  'member.classify'(turn, { member, firm }) {
    knownMember(turn.state, member)
    for (const broker of brokersOf(turn.state, member)) requireLicensed(firm, broker)
    turn.emit({ type: 'member.classified', at: turn.now, member, firm })
  },

  'broker.add'(turn, { member, id, name, phone = '', email = '', bond, examPassed, knfLicence = null }) {
    const files = turn.state.records.memberFiles.live
    knownMember(turn.state, member)
    for (const file of files.values()) {
      const same = file.brokers.find(
        (other) => other.id === id || (knfLicence !== null && other.knfLicence === knfLicence),
      )
      if (same) refuse('broker-taken', { name: same.name, member: file.id })
    }
    if (!examPassed) refuse('broker-no-exam')
    const broker = { id, name, phone, email, bond, knfLicence }
    requireLicensed(files.get(member)?.firm ?? 'investment-firm', broker)
    turn.emit({ type: 'broker.added', at: turn.now, member, broker })
  },

  'broker.remove'(turn, command) {
    const { id, name } = knownBroker(turn.state, command)
    if (supervisorOf(turn.state, command.member)?.id === id) refuse('supervisor-stays', { name })
    turn.emit({ type: 'broker.removed', at: turn.now, member: command.member, id, name })
  },

  'broker.supervise'(turn, command) {
    const broker = knownBroker(turn.state, command)
    const { member, id, phone = broker.phone } = command
    if (!phone.trim()) refuse('supervisor-no-phone')
    turn.emit({ type: 'broker.made-supervisor', at: turn.now, member, id, name: broker.name, phone })
  },
}
