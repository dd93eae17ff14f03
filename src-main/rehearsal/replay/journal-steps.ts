import type { Entry } from '#main/store/journal.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import { printInstant, type Instant } from '#shared/time.ts'
import { isSimulated, simulated } from '../actor.ts'
import type { Replay, Step } from './recording.ts'

/** Who sent a step. Only the chair's are left to a trainee. */
export type Origin = 'order' | 'outside' | 'chair'

export interface JournalStep extends Step {
  origin: Origin
}

/** They concern the computer and those signed in to it, and not the market. */
const NOT_REPLAYED =
  /^(?:wait$|venue\.open|show\.|person\.|shift\.|scan\.|tray\.|mandate\.|decision\.|countersigning\.|incident\.)/
/** What members and other offices send, and what sets the venue up. */
const FROM_OUTSIDE =
  /^(?:otc\.(?:enter|modify|confirm|withdraw)|clearing\.(?:limit|holding|confirm|release)|member\.(?:add|update|accounts|admit|classify|describe)|(?:venue|index|instrument|calendar|amendment|broker|marketmaker|certificate|rights|membership|admission|application)\.)/
/** A rehearsal has no logins, so it would take what these refused. */
const ONLY_LIVE = new Set(['login-not-a-broker', 'live-needs-decider'])

const isCommand = (input: unknown): input is CommandInput => 'cmd' in readCommand(input)

/** A form is replayed without its page, which is in no tray there. */
const withoutPages = (command: CommandInput): CommandInput =>
  command.cmd === 'batch'
    ? { ...command, commands: command.commands.filter((part) => !isCommand(part) || !part.cmd.startsWith('tray.')) }
    : command

/** Requests for decisions are not replayed, so there is none to answer. */
function withoutRequest({ answers: _, ...command }: CommandInput): CommandInput {
  if (command.cmd !== 'batch') return command
  return { ...command, commands: command.commands.map((part) => (isCommand(part) ? withoutRequest(part) : part)) }
}

function originOf(command: CommandInput): Origin {
  if (command.cmd === 'batch') {
    const origins = new Set(command.commands.filter(isCommand).map(originOf))
    return origins.has('chair') ? 'chair' : origins.has('outside') ? 'outside' : 'order'
  }
  if (command.cmd.startsWith('order.')) return 'order'
  return FROM_OUTSIDE.test(command.cmd) || (command.by ?? 'chair') !== 'chair' ? 'outside' : 'chair'
}

/** Turns a journal's entries, given in order, into the steps that would repeat them. */
export class JournalSteps {
  readonly steps: JournalStep[] = []
  readonly balancings: Replay['balancings'] = []
  readonly #span: { from: Instant; to: Instant }
  /** A change or a cancellation does not name its instrument. */
  readonly #instruments = new Map<string, string>()
  readonly #downtimes = new Set<string>()

  constructor(span: { from: Instant; to: Instant }) {
    this.#span = span
  }

  add(entry: Entry): void {
    const { at, seq, command, refusal, sender } = entry
    this.#noteBalancings(entry)
    if (!isCommand(command) || NOT_REPLAYED.test(command.cmd)) return
    if (command.cmd === 'downtime.record' || command.cmd === 'restore.record') return this.#addDowntime(entry)
    if (at > this.#span.to) return
    const instrument = this.#instrumentOf(command, entry)
    // A member's refused order may pass under other rules. Anybody else's refused command was a slip.
    if (refusal && (instrument === undefined || ONLY_LIVE.has(refusal.reason))) return
    const sent: CommandInput =
      command.cmd === 'trading.resume' && this.#downtimes.has(command.id)
        ? { ...command, by: 'board' }
        : withoutPages(command)
    this.steps.push({
      at,
      command: withoutRequest(sent),
      sender: sender !== null && isSimulated(sender) ? sender : simulated(sender ?? 'Parkiet'),
      row: seq,
      origin: originOf(sent),
      ...(instrument !== undefined && { instrument }),
      ...(refusal && { wasRefused: true }),
    })
  }

  /** A rehearsal is never down. The Board's extended suspension stands in for downtime's, since neither lapses. */
  #addDowntime({ events, seq }: Entry): void {
    const { from, to } = this.#span
    for (const event of events) {
      if (event.type !== 'suspension.imposed' || event.suspension.since > to) continue
      const { id, instruments, since } = event.suspension
      this.#downtimes.add(id)
      const lasting = { by: 'board', extended: true, until: printInstant(to + 1) } as const
      const command: CommandInput = {
        cmd: 'trading.suspend',
        id,
        instruments,
        ground: 'technical',
        reason: '—',
        ...lasting,
      }
      this.steps.push({ at: Math.max(since, from), command, sender: simulated('Parkiet'), row: seq, origin: 'outside' })
    }
  }

  #instrumentOf(command: CommandInput, { events, refusal }: Entry): string | undefined {
    if (!/^(?:order\.|otc\.(?:enter|modify|confirm))/.test(command.cmd) || !('id' in command)) return undefined
    const key = command.cmd.startsWith('otc.') ? command.id : `${'member' in command && command.member}\n${command.id}`
    if (command.cmd === 'order.place' || command.cmd === 'otc.enter') {
      if (!refusal) this.#instruments.set(key, command.instrument)
      return command.instrument
    }
    const own = events.findLast((event) => 'id' in event && event.id === command.id && 'instrument' in event)
    return own && 'instrument' in own ? (own.instrument ?? undefined) : this.#instruments.get(key)
  }

  #noteBalancings({ events }: Entry): void {
    for (const event of events) {
      if (event.type !== 'phase.changed') continue
      const { instrument, at, phase } = event
      const last = this.balancings.findLast((real) => real.instrument === instrument)
      if (last && last.to > at) last.to = at
      if (phase === 'balancing') this.balancings.push({ instrument, from: at, to: this.#span.to })
    }
  }
}
