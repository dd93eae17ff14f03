import type { CommandOf } from '#shared/commands/index.ts'
import {
  emptyFile,
  needsLicences,
  supervisorsIn,
  type Broker,
  type FirmKind,
  type MemberFile,
} from '#shared/records/membership.ts'
import { numberToCall } from '#shared/telephone.ts'
import { refuse } from '../refuse.ts'
import { knownMember, refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'

/** For reading only. */
export const fileOf = (state: State, member: string): MemberFile =>
  state.records.memberFiles.live.get(member) ?? emptyFile(member, state.today)

export const brokersOf = (state: State, member: string): Broker[] =>
  state.records.memberFiles.live.get(member)?.brokers ?? []

/** Whom the chair calls first, and on which number. */
export function supervisorOf(state: State, member: string): Pick<Broker, 'id' | 'name' | 'phone'> | null {
  const [first] = supervisorsIn(fileOf(state, member))
  return first ? { id: first.id, name: first.name, phone: numberToCall(first) } : null
}

const supervises = (state: State, member: string, id: string): boolean => fileOf(state, member).supervisors.includes(id)

function requireAnotherSupervisor(state: State, member: string, { id, name }: Broker): void {
  const { supervisors } = fileOf(state, member)
  if (supervisors.length === 1 && supervisors[0] === id) refuse('supervisor-stays', { name })
}

function knownBroker(state: State, { member, id }: { member: string; id: string }): Broker {
  knownMember(state, member)
  return brokersOf(state, member).find((broker) => broker.id === id) ?? refuseUnknown('thing.broker', id)
}

function requireLicensed(firm: FirmKind, { name, knfLicence }: Broker): void {
  if (needsLicences(firm) && knfLicence === null) refuse('broker-no-licence', { name })
}

/** What is on a member's file must suit the category that it is given. */
export function requireFitsFirm({ id, brokers, scope, admission }: MemberFile, firm: FirmKind): void {
  for (const broker of brokers) requireLicensed(firm, broker)
  const hasClients = scope?.clientAccount || (admission?.status === 'pending' && admission.clientAccount)
  if (firm === 'own-account-only' && hasClients) refuse('own-account-only', { member: id })
}

const licenceKey = ({ knfLicence }: Broker): string | undefined => knfLicence?.replaceAll(/\s/g, '').toUpperCase()

/** A person is known by the id, or by the number on KNF's list. `oldSelf` is the entry that a change replaces. */
function requireMayRepresent(state: State, member: string, broker: Broker, oldSelf?: Broker): void {
  const licence = licenceKey(broker)
  for (const file of state.records.memberFiles.live.values()) {
    const same = file.brokers.find(
      (other) => other !== oldSelf && (other.id === broker.id || (licence && licenceKey(other) === licence)),
    )
    if (same) refuse('broker-taken', { name: same.name, member: file.id })
  }
  requireLicensed(fileOf(state, member).firm, broker)
}

function brokerIn(command: CommandOf<'broker.add' | 'broker.update'>): Broker {
  const { id, name, role, phone, mobile, email, bond, knfLicence = null } = command
  return { id, name, role, phone, mobile, email, bond, knfLicence }
}

/** MEM-3 */
export const brokerHandlers: Handlers<
  'member.classify' | 'broker.add' | 'broker.update' | 'broker.remove' | 'broker.supervise' | 'broker.relieve'
> = {
  'member.classify'(turn, { member, firm }) {
    knownMember(turn.state, member)
    requireFitsFirm(fileOf(turn.state, member), firm)
    turn.emit({ type: 'member.classified', at: turn.now, member, firm })
  },

  'broker.add'(turn, command) {
    const { member } = command
    const broker = brokerIn(command)
    knownMember(turn.state, member)
    requireMayRepresent(turn.state, member, broker)
    if (!command.examPassed) refuse('broker-no-exam')
    turn.emit({ type: 'broker.added', at: turn.now, member, broker })
  },

  'broker.update'(turn, command) {
    const { member } = command
    const broker = brokerIn(command)
    requireMayRepresent(turn.state, member, broker, knownBroker(turn.state, command))
    if (supervises(turn.state, member, broker.id) && !numberToCall(broker)) refuse('supervisor-no-phone')
    turn.emit({ type: 'broker.updated', at: turn.now, member, broker })
  },

  'broker.remove'(turn, command) {
    const broker = knownBroker(turn.state, command)
    requireAnotherSupervisor(turn.state, command.member, broker)
    turn.emit({ type: 'broker.removed', at: turn.now, member: command.member, id: broker.id, name: broker.name })
  },

  'broker.supervise'(turn, command) {
    const broker = knownBroker(turn.state, command)
    const { member, id, phone = numberToCall(broker), alongside = false } = command
    if (!phone) refuse('supervisor-no-phone')
    turn.emit({ type: 'broker.made-supervisor', at: turn.now, member, id, name: broker.name, phone, alongside })
  },

  'broker.relieve'(turn, command) {
    const { member, id } = command
    const broker = knownBroker(turn.state, command)
    if (!supervises(turn.state, member, id)) refuse('supervisor-not', { name: broker.name })
    requireAnotherSupervisor(turn.state, member, broker)
    turn.emit({ type: 'broker.relieved', at: turn.now, member, id, name: broker.name })
  },
}
