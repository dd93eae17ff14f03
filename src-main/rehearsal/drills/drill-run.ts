import { openDuties } from '#main/engine/duties/reconcile.ts'
import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { HOUR, MINUTE, type Instant } from '#shared/time.ts'
import type { Actor } from '../actor.ts'
import { dutyId } from '../debrief/marks.ts'
import { workingHours } from '../market/hours.ts'
import type { SentCommand } from '../sent-commands.ts'
import type { Plan } from '../plan.ts'
import { play, playOut, type Played, type Stage } from '../play.ts'
import { routineStep } from '../routine.ts'
import { warmUp } from '../simulation.ts'
import { outcomeOf } from '../world/board.ts'
import { dutyKey, type Script, type Situation, type Solution } from '../world/script.ts'
import { scriptOf, worldOf } from '../world/world.ts'

/** A duty or a task that waits, under its id in the debrief. */
export interface OpenTask {
  id: string
  dueAt: Instant | null
  solution: Solution
}

/** Around the markets' hours. */
const AT_DESK = { before: HOUR, after: 3 * HOUR }

/** A drill played in memory by a scripted chair, who looks up once a minute. */
export class DrillRun implements Situation {
  readonly state: State
  readonly plan: Plan
  readonly #stage: Stage
  /** What the world sent in vain. */
  readonly refusedActs: Played[] = []
  readonly #sent: SentCommand[] = []
  readonly #world: Actor[]

  /** A replay has `begun` already, and has a market of its own. */
  constructor(plan: Plan, begun?: { state: State; worldOf(plan: Plan): Actor[] }) {
    this.state = begun?.state ?? createState(new History())
    this.#stage = { state: this.state, execute: ({ command, at }) => execute(this.state, command, at) }
    this.plan = structuredClone(plan)
    this.#world = begun ? begun.worldOf(this.plan) : worldOf(this.plan)
    if (!begun) playOut(warmUp(this.#stage, this.plan))
  }

  get now(): Instant {
    return this.state.now
  }

  get isOver(): boolean {
    return this.now >= (this.plan.briefing?.endsAt ?? 0)
  }

  sentCommands(): readonly SentCommand[] {
    return this.#sent
  }

  passTo(at: Instant): void {
    for (const act of play(this.#stage, this.#world, at)) if (act.outcome.refusal) this.refusedActs.push(act)
  }

  send(command: CommandInput): void {
    const { refusal } = this.#stage.execute({ command, at: this.now })
    this.#sent.push({ at: this.now, sender: null, command, refusal })
  }

  call(id: string): void {
    const outcome = outcomeOf(scriptOf(this), id)
    if (outcome !== undefined) this.plan.calls.push({ ask: id, at: this.now, outcome })
  }

  /** Lets a minute pass (ten at night), then does, as a good chair would, each task that it `wants` to. */
  step(wants: (task: OpenTask) => boolean = () => true): void {
    const { from, to } = workingHours(this.state)
    const pace = this.now >= from - AT_DESK.before && this.now < to + AT_DESK.after ? MINUTE : 10 * MINUTE
    this.passTo(Math.min(this.now + pace, this.plan.briefing?.endsAt ?? Infinity))
    const tried = new Set<string>()
    while (!this.isOver) {
      const task = this.#openTasks(scriptOf(this)).find(
        (one) => !tried.has(one.id) && one.solution().length > 0 && wants(one),
      )
      if (!task) return
      tried.add(task.id)
      for (const step of task.solution()) {
        if ('call' in step) this.call(step.call)
        else this.send(step)
      }
    }
  }

  #openTasks({ tasks, solutions }: Script): OpenTask[] {
    const { state, now } = this
    return [
      ...tasks.filter(({ aroseAt, doneAt }) => aroseAt <= now && doneAt === null),
      ...openDuties(state).map((duty) => ({
        id: dutyId(duty),
        dueAt: duty.dueAt,
        solution: solutions.get(dutyKey(duty.kind, duty.subject)) ?? (() => routineStep(state, duty, now)),
      })),
    ]
  }
}
