import { isDeepStrictEqual } from 'node:util'
import { execute } from '#main/engine/engine.ts'
import { copyState } from '#main/engine/state/copy.ts'
import type { State } from '#main/engine/state/state.ts'
import { isTrading, nearestDay } from '#main/engine/venue/calendar.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import type { Plan } from '#main/rehearsal/plan.ts'
import { SeededRandom } from '#main/rehearsal/random.ts'
import type { SentCommand } from '#main/rehearsal/sent-commands.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { isObject } from '#shared/commands/read.ts'
import { addDays, MINUTE, printInstant, readInstant, type Instant } from '#shared/time.ts'
import { runToEnd } from './chairs.ts'

interface Slip {
  command: CommandInput
  /** Null for an invention. */
  field: string | null
}

const shifted = (minutes: number) => (value: unknown) =>
  printInstant(readInstant(String(value), null)! + minutes * MINUTE)

/** How each field is misread. */
const MISREADINGS: Record<string, (value: unknown) => unknown> = {
  quantity: (value) => Number(value) + 1,
  price: (value) => (Number(value) - 1).toFixed(2),
  receivedAt: shifted(-1),
  since: shifted(-10),
  until: shifted(10),
  end: () => '12:54',
  error: () => 'quantity',
  trades: (value) => [value].flat().slice(0, -1),
  consent: (value) => !value,
  cancel: (value) => !value,
  approve: (value) => !value,
  ground: (value) => (value === 'technical' ? 'safety' : 'technical'),
}

const misreadingsOf = (command: unknown): Slip[] =>
  Object.entries(isObject(command) ? command : {}).flatMap(([field, value]) => {
    const misread = value !== undefined && MISREADINGS[field]
    // A settlement price is the chair's own judgement, and is read from no letter.
    if (!misread || !isObject(command) || command.cmd === 'settlement.set') return []
    const reason = field === 'consent' && { reason: 'Bez zgody' }
    return { command: { ...command, ...reason, [field]: misread(value) } as CommandInput, field }
  })

/** Decisions that nobody took, some of them about the matters in hand. */
function inventionsIn(state: State): Slip[] {
  const { suspensions, cases, tprs } = state.records
  const board = { by: 'board', reason: 'Tak mi się zdawało' } as const
  const later = nearestDay(state, 'RIF', addDays(state.today, 7), isTrading)
  const until = printInstant(state.now + 40 * MINUTE)
  const commands: CommandInput[] = [
    { cmd: 'trading.restrict', ...board, market: 'RIF', maxQuantity: 8 },
    { cmd: 'session.cancel', ...board, market: 'RIF', date: later },
    { cmd: 'session.reschedule', ...board, market: 'RIF', date: later, end: '13:00' },
    { cmd: 'calendar.set', by: 'board', market: 'RIF', date: later, day: 'holiday' },
    ...suspensions.live.values().flatMap(({ id }): CommandInput[] => [{ cmd: 'trading.extend', ...board, id, until }]),
    ...cases.live.values().map(({ id }): CommandInput => ({ cmd: 'cancellation.extend', ...board, id, until })),
    ...tprs.live.values().map(({ id }): CommandInput => ({ cmd: 'tpr.decide', ...board, id, approve: false })),
  ]
  return commands.map((command) => ({ command, field: null }))
}

/** A good chair but for one slip, made at the first chance after so many commands. */
class CarelessRun extends DrillRun {
  slip: (Slip & { at: Instant }) | undefined
  slipsFor: (command: CommandInput) => Slip[] = () => []
  after = 0
  /** What it thinks that it has recorded, and so never records anew. */
  #misread: CommandInput | undefined

  override send(command: CommandInput): void {
    if (command.cmd === 'session.reschedule' && isDeepStrictEqual(command, this.#misread)) return
    const isDue = !this.slip && this.sentCommands().length >= this.after
    const slip = (isDue ? this.slipsFor(command) : []).find(
      (one) => !execute(copyState(this.state), one.command, this.now).refusal,
    )
    if (slip) {
      this.slip = { ...slip, at: this.now }
      if (slip.field) this.#misread = command
      super.send(slip.command)
    }
    if (!slip?.field) super.send(command)
  }
}

/** Invents one decision or misreads one field, as the seed has it. `good` is what the good chair sent. */
export function carelessChair(plan: Plan, good: readonly SentCommand[], seed: string) {
  const random = new SeededRandom(seed, plan.briefing!.id)
  const legible = [...good.keys()].filter((index) => misreadingsOf(good[index]!.command).length > 0)
  for (const misreads of legible.length > 0 && random.chance(0.6) ? [true, false] : [false]) {
    const drillRun = new CarelessRun(plan)
    drillRun.after = random.pick(misreads ? legible : [...good.keys()])
    drillRun.slipsFor = (command) =>
      random.shuffled(
        misreads
          ? misreadingsOf(command)
          : inventionsIn(drillRun.state).filter((one) => one.command.cmd !== command.cmd),
      )
    const debrief = runToEnd(drillRun)
    // The engine itself refuses some misreadings, and this drill may have no others left.
    if (drillRun.slip) return { debrief, slip: drillRun.slip }
  }
  throw new Error('no slip was made')
}
