import type { Command, CommandName } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import { isOwnDecision, awaitsAnswer, type NamedCommand } from '#shared/records/decisions.ts'
import { signatureOf } from '#shared/records/people.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { Handlers, Turn } from '../turn.ts'
import { requireAnswerable } from './requests.ts'

/** What mends a slip (COR), or changes the rules (AMD). */
const MENDS_OR_AMENDS =
  /\.(?:correct|void|void-report|retract)$|^amendment\.(?:record|withdraw)$|^announcement\.withdraw$/
/** Nobody decides these, whoever is named as their source: figures, orders, and the keeping of the record. */
const NEVER_DECIDED =
  /^(?:order|show|notice|log|scan|tray|person|shift|incident)\.|^clearing\.(?!release)|^decision\.(?!decline)|^wait$/

interface Sent {
  cmd: CommandName
  by?: Command['by']
}

const isOthers = ({ cmd, by = 'chair' }: Sent): boolean => by !== 'chair' && !NEVER_DECIDED.test(cmd)

const isCountersigned = ({ state }: Turn, { cmd, by }: Sent): boolean =>
  state.isCountersigning && !NEVER_DECIDED.test(cmd) && (by === 'board' || MENDS_OR_AMENDS.test(cmd))

export function requireAnswer(turn: Turn, command: Command): void {
  if (command.answers === undefined) return
  requireAnswerable(turn, command.answers, turn.stamp(command))
  if (!isOthers(command)) refuse('answers-no-decision')
}

function named(command: Command): NamedCommand {
  const fields = new Map<string, unknown>(Object.entries(command))
  const name: NamedCommand = { cmd: command.cmd }
  for (const field of ['member', 'id', 'instrument', 'market'] as const) {
    const value = fields.get(field)
    if (typeof value === 'string') name[field] = value
  }
  return 'instruments' in command && command.instruments ? { ...name, instruments: command.instruments } : name
}

const partsOf = (command: Command): Command[] =>
  command.cmd === 'batch' ? command.commands.map(readCommand).filter((part) => 'cmd' in part) : [command]

const requestOf = (command: Command): number | undefined =>
  command.cmd === 'decision.decline' ? command.request : command.answers

/**
 * LIVE-6, once a command has taken effect, so that nothing waits for a countersignature. The parts of a batch that share
 * their decider and reference are one decision.
 */
export function registerDecisions(turn: Turn, command: Command): void {
  const { records, today } = turn.state
  const decided = partsOf(command).filter((part) => isOthers(part) || isCountersigned(turn, part))
  const groups = Map.groupBy(decided, ({ by = 'chair', decider, ref }) => JSON.stringify([by, decider, ref]))
  for (const parts of groups.values()) {
    const [first] = parts
    if (!first) continue
    const number = records.decisions.count + 1
    const needsCountersigning = parts.some((part) => isCountersigned(turn, part))
    const decision = {
      number,
      date: today,
      command: named(first),
      stamp: turn.stamp(first),
      needsCountersigning,
      countersigned: null,
    }
    turn.emit({ type: 'decision.registered', at: turn.now, decision })
    for (const part of [...parts, command]) {
      const request = records.requests.find(requestOf(part) ?? 0)
      if (!request || !awaitsAnswer(request) || request.authority !== first.by) continue
      const isRefusal = part.cmd === 'decision.decline'
      turn.emit({ type: 'request.answered', at: turn.now, number: request.number, decision: number, isRefusal })
    }
  }
}

export const countersigningHandlers: Handlers<'countersigning.set' | 'decision.countersign'> = {
  'countersigning.set'(turn, command) {
    if (command.active !== turn.state.isCountersigning)
      turn.emit({ type: 'countersigning.set', at: turn.now, active: command.active, stamp: turn.stamp(command) })
  },

  'decision.countersign'(turn, command) {
    const decision = knownRecord(turn.state.records.decisions, 'thing.decision', command.decision)
    const { number, needsCountersigning, countersigned } = decision
    if (!needsCountersigning) refuse('countersigning-not-needed', { number })
    if (countersigned) refuse('done-already', { when: { dateTime: countersigned.at } })
    const signedIn = typeof turn.sender === 'string' ? null : turn.sender
    const signer = turn.state.profile.mode === 'live' ? signedIn : (command.signedBy?.trim() ?? signedIn)
    if (signer === null) refuse('countersigner-unknown')
    if (isOwnDecision(decision, signer))
      refuse('countersigning-own', { name: typeof signer === 'string' ? signer : signer.name })
    const note = command.note?.trim() || null
    turn.emit({ type: 'decision.countersigned', at: turn.now, number, signedBy: signatureOf(signer), note })
  },
}
